/* Asks whether a user may read and write a file. */
#include <secdesc/secdesc.h>

#include <stdio.h>

static void ask(const secdesc_record* file, const secdesc_token* user, const char* name, uint32_t desired) {
    static const char* const answers[] = {"undetermined", "granted", "denied", "privilege not held"};
    const secdesc_request request = {.desired = desired};
    secdesc_judged_verdict judged;
    secdesc_record_check(file, user, &request, 0, &judged); /* If it fails, the verdict is undetermined. */
    printf("%s: %s\n", name, answers[judged.verdict.access]);
}

int main(void) {
    static const char json[] = "{\"user\": \"S-1-5-21-1-2-3-1001\", \"groups\": [\"BU\"]}";
    secdesc_descriptor* parsed = NULL;
    secdesc_record* file = NULL;
    secdesc_token* user = NULL;
    secdesc_view view;

    const int failed = secdesc_descriptor_from_sddl("O:BAD:(A;;FA;;;SY)(A;;FR;;;BU)", NULL, &parsed, NULL) ||
                       secdesc_descriptor_view(parsed, &view) || secdesc_record_new(&view, "file", &file) ||
                       secdesc_token_read(json, sizeof json - 1, NULL, &user, NULL);
    if (!failed) {
        ask(file, user, "read", 0x80000000);
        ask(file, user, "write", 0x40000000);
    }
    secdesc_token_free(user);
    secdesc_record_free(file);
    secdesc_descriptor_free(parsed);
    return failed ? 2 : 0;
}
