#include "storage/formats/format.h"
#include "storage/formats/schedule/microsoft/codes.h"
#include "storage/formats/schedule/microsoft/read.h"
#include "storage/formats/schedule/microsoft/write.h"
#include "storage/formats/schedule/nested.h"
#include "storage/formats/schedule/primavera/read.h"
#include "storage/formats/xml/dialect.h"

static bool is_mspdi(const Source *source) {
    return xml_dialect(source) == DIALECT_MICROSOFT_PROJECT;
}

static bool is_primavera_xml(const Source *source) {
    return xml_dialect(source) == DIALECT_PRIMAVERA;
}

static bool is_ganttproject(const Source *source) {
    return xml_dialect(source) == DIALECT_GANTTPROJECT;
}

static bool is_planner(const Source *source) {
    return xml_dialect(source) == DIALECT_PLANNER;
}

static const Format mspdi = {.name = MSPDI_FORMAT_NAME,
                             .ending = ".xml",
                             .title = "Microsoft Project XML",
                             .recognises = is_mspdi,
                             .read = mspdi_read,
                             .write = mspdi_write};

static const Format xer = {.name = "xer",
                           .ending = ".xer",
                           .title = "Primavera XER",
                           .recognises = xer_recognises,
                           .read = primavera_read};

static const Format primavera_xml = {.name = "p6xml",
                                     .ending = ".xml",
                                     .title = "Primavera XML",
                                     .recognises = is_primavera_xml,
                                     .read = primavera_read};

static const Format ganttproject = {.name = "gan",
                                    .ending = ".gan",
                                    .title = "GanttProject",
                                    .recognises = is_ganttproject,
                                    .read = ganttproject_read};

static const Format planner = {.name = "planner",
                               .ending = ".planner",
                               .title = "Planner",
                               .recognises = is_planner,
                               .read = planner_read};

const Format *const schedule_formats[] = {&mspdi,        &xer,     &primavera_xml,
                                          &ganttproject, &planner, NULL};
