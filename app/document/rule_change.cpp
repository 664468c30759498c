#include "app/document/rule_change.h"

#include "app/formats/project/project_sheet.h"

#include <QCoreApplication>

namespace topple::app {

void changeRules(Document& document, const std::shared_ptr<const StoredRules>& rules)
{
    if (*rules == *document.project().storedRules) {
        return;
    }
    document.edit(QCoreApplication::translate("Document", "Change Rules"), [&](Project& project) {
        if (project.frame) {
            layout::Sheet sheet = sheetOf(project);
            layout::clearUnedited(sheet, project.rules());
            adoptSheet(project, std::move(sheet));
        } else if (!document.hasHandEdits()) {
            project.memory = {};
        }
        project.storedRules = rules;
    });
}

} // namespace topple::app
