#include "storage/formats/format.h"
#include "storage/formats/schedule/microsoft/codes.h"
#include "storage/formats/schedule/microsoft/read.h"
#include "storage/formats/xml/dialect.h"

static bool is_mspdi(const Source *source) {
    return xml_dialect(source) == DIALECT_MICROSOFT_PROJECT;
}

static const Format mspdi = {.name = MSPDI_FORMAT_NAME,
                             .ending = ".xml",
                             .title = "Microsoft Project XML",
                             .recognises = is_mspdi,
                             .read = mspdi_read};

const Format *const schedule_formats[] = {&mspdi, NULL};
