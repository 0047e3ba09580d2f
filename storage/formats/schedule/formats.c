#include "storage/formats/format.h"

const Format *const schedule_formats[] = {NULL};
