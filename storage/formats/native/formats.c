#include "storage/formats/native/native.h"

const Format *const native_formats[] = {&project_file_format, &native_xml_format, NULL};
