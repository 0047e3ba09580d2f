/* The file that a project was read from, kept in it as one zlib stream. Project files hold these
 * bytes, so their form is fixed. */
#ifndef STORAGE_FORMATS_SCHEDULE_MICROSOFT_KEPT_H
#define STORAGE_FORMATS_SCHEDULE_MICROSOFT_KEPT_H

#include "engine/model/project.h"
#include "storage/formats/xml/reader.h"

bool kept_store(Project *project, const Source *source, Monitor monitor, Error *error);

bool kept_exists(const Project *project);

/* Calls `visit` with a reader that stands in the kept file's root, then checks the rest of it.
 * Fails as `visit` does, or with ERROR_INPUT when the kept bytes are damaged. */
typedef bool KeptVisitor(void *context, XmlReader *reader, const XmlElement *root, Error *error);
bool kept_read(const Project *project, KeptVisitor *visit, void *context, Error *error);

#endif
