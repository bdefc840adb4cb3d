/* Computes the descriptor of a new file in a folder. */
#include <secdesc/secdesc.h>

#include <stdio.h>

int main(void) {
    static const char folder_sddl[] = "O:BAD:AI(A;OICI;FA;;;SY)(A;OICIIO;GA;;;CO)(A;CI;FR;;;BU)";
    secdesc_descriptor* folder = NULL;
    secdesc_descriptor* child = NULL;
    secdesc_view parent;
    secdesc_view view;
    uint8_t owner[SECDESC_MAX_SID_SIZE];
    secdesc_inherit_request request = {.parent = &parent, .type = "file", .owner = {owner, 0}};
    char sddl[256];

    const int failed = secdesc_descriptor_from_sddl(folder_sddl, NULL, &folder, NULL) ||
                       secdesc_descriptor_view(folder, &parent) ||
                       secdesc_parse_sid("BA", NULL, owner, sizeof owner, &request.owner.size, NULL) ||
                       secdesc_inherit(&request, &child, NULL) || secdesc_descriptor_view(child, &view) ||
                       secdesc_print(&view, SECDESC_FORMAT_SDDL, NULL, sddl, sizeof sddl, NULL, NULL);
    if (!failed) puts(sddl);
    secdesc_descriptor_free(child);
    secdesc_descriptor_free(folder);
    return failed ? 2 : 0;
}
