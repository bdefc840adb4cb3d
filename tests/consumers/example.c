#include <secdesc/secdesc.h>

#include <stdio.h>

int main(void) {
    static const uint8_t blob[32] = {1, 0, 0, 0x80, 20, [20] = 1, 1, 0, 0, 0, 0, 0, 5, 18};
    secdesc_view view;
    secdesc_error error;
    char sddl[256];
    if (secdesc_decode(blob, sizeof blob, &view, &error) != SECDESC_OK ||
        secdesc_print(&view, SECDESC_FORMAT_SDDL, NULL, sddl, sizeof sddl, NULL, &error) != SECDESC_OK) {
        return 2;
    }
    return puts(sddl) < 0;
}
