#include "storage/formats/format.h"

const Format *format_at(size_t position) {
    static const Format *const *const families[] = {native_formats, schedule_formats,
                                                    report_formats, table_formats};
    for (size_t family = 0; family < COUNT_OF(families); family++)
        for (const Format *const *format = families[family]; *format; format++)
            if (position-- == 0)
                return *format;
    return NULL;
}
