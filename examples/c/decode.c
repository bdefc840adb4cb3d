/* Decodes the descriptor in a file, and prints its ACEs and its SDDL. */
#include <secdesc/secdesc.h>

#include <stdio.h>

int main(int argc, char** argv) {
    static uint8_t bytes[1 << 18];
    FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (file == NULL) return 2;
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);

    secdesc_view view;
    secdesc_error error = {0};
    if (secdesc_decode(bytes, size, &view, &error) != SECDESC_OK) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }
    secdesc_walk walk;
    secdesc_ace ace;
    secdesc_walk_dacl(&view, &walk);
    while (secdesc_next_ace(&walk, &ace) == SECDESC_OK) {
        char sid[200] = "";
        char name[200] = "";
        secdesc_print_sid(ace.sid, sid, sizeof sid, NULL);
        secdesc_name_sid(ace.sid, NULL, name, sizeof name, NULL);
        printf("%s (%s): 0x%lx\n", sid, name, (unsigned long)ace.mask);
    }
    char sddl[4096];
    if (secdesc_print(&view, SECDESC_FORMAT_SDDL, NULL, sddl, sizeof sddl, NULL, NULL) != SECDESC_OK) return 2;
    puts(sddl);
    return 0;
}
