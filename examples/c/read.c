/* Lists the descriptors in a file of evidence, such as a registry export or a hive. */
#include <secdesc/secdesc.h>

#include <stdio.h>

static size_t read_at(void* file, uint64_t offset, void* buffer, size_t size) {
    return fseek(file, (long)offset, SEEK_SET) == 0 ? fread(buffer, 1, size, file) : 0;
}

static void print_record(void* context, const secdesc_record* record) {
    secdesc_record_info info;
    secdesc_problem problem;
    char sddl[4096];
    (void)context;
    secdesc_record_get_info(record, &info);
    const secdesc_status status =
        secdesc_record_print(record, SECDESC_FORMAT_SDDL, NULL, sddl, sizeof sddl, NULL, NULL);
    const unsigned long long line = info.origin.line != SECDESC_UNKNOWN ? info.origin.line : 0;
    printf("line %llu, %s: %s\n", line, info.type, status == SECDESC_OK ? sddl : secdesc_status_name(status));
    for (size_t index = 0; secdesc_record_problem(record, index, &problem) == SECDESC_OK; ++index) {
        fprintf(stderr, "%s\n", problem.error.message);
    }
}

int main(int argc, char** argv) {
    FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
    if (file == NULL) return 2;
    const long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : 0;
    const secdesc_source source = {.read = read_at, .context = file, .size = size > 0 ? (uint64_t)size : 0};
    const secdesc_read_options options = {.on_record = print_record, .file = argv[1]};
    secdesc_error error = {0};
    const secdesc_status status = secdesc_read_source(&source, NULL, &options, &error);
    if (status != SECDESC_OK) fprintf(stderr, "%s: %s\n", secdesc_status_name(status), error.message);
    fclose(file);
    return status == SECDESC_OK ? 0 : 2;
}
