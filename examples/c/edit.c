/* Changes a descriptor, and encodes it. A status that is not 0 is a failure. */
#include <secdesc/secdesc.h>

#include <stdio.h>

int main(void) {
    secdesc_descriptor* edited = NULL;
    uint8_t sid[SECDESC_MAX_SID_SIZE];
    secdesc_bytes owner = {sid, 0};
    uint8_t bytes[256];
    size_t size = 0;
    secdesc_view view;
    char sddl[256];

    const int failed = secdesc_descriptor_from_sddl("O:SYD:(A;;FA;;;SY)(A;;FR;;;BU)", NULL, &edited, NULL) ||
                       secdesc_parse_sid("BA", NULL, sid, sizeof sid, &owner.size, NULL) ||
                       secdesc_set_owner(edited, owner) ||
                       secdesc_insert_sddl(edited, SECDESC_DACL, SECDESC_IN_ORDER, "(D;;SD;;;AN)", NULL, NULL) ||
                       secdesc_descriptor_encode(edited, 0, bytes, sizeof bytes, &size, NULL) ||
                       secdesc_descriptor_view(edited, &view) ||
                       secdesc_print(&view, SECDESC_FORMAT_SDDL, NULL, sddl, sizeof sddl, NULL, NULL);
    if (!failed) printf("%s\n%zu bytes\n", sddl, size);
    secdesc_descriptor_free(edited);
    return failed ? 2 : 0;
}
