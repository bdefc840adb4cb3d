/* Lints a descriptor, and compares it with an earlier one. */
#include <secdesc/secdesc.h>

#include <stdio.h>

/* Returns NULL if a step fails, since each step refuses what a failed one leaves. */
static secdesc_record* file_with(const char* sddl) {
    secdesc_descriptor* parsed;
    secdesc_view view;
    secdesc_record* record;
    secdesc_descriptor_from_sddl(sddl, NULL, &parsed, NULL);
    secdesc_descriptor_view(parsed, &view);
    secdesc_record_new(&view, "file", &record);
    secdesc_descriptor_free(parsed);
    return record;
}

static void print_finding(void* out, const secdesc_finding* finding) { fprintf(out, "finding: %s\n", finding->code); }

static void print_change(void* out, const secdesc_change* change) {
    fprintf(out, "change: %s %s\n", change->part, change->kind);
}

int main(void) {
    secdesc_record* before = file_with("O:SYD:(A;;FR;;;BU)");
    secdesc_record* after = file_with("O:SYD:(A;;FA;;;BU)");
    secdesc_comparison compared;
    const int failed = secdesc_lint(after, NULL, print_finding, stdout) ||
                       secdesc_diff(before, after, NULL, print_change, stdout, &compared, NULL);
    if (!failed && compared.effect == SECDESC_EFFECT_ACCESS_CHANGED) puts("access changed");
    secdesc_record_free(before);
    secdesc_record_free(after);
    return failed ? 2 : 0;
}
