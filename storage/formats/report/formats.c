#include "storage/formats/format.h"

const Format *const report_formats[] = {NULL};
