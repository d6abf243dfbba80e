#include "app/gui/contents/contents_browser.h"

#include "app/gui/common/prompts.h"
#include "model/contents/extraction.h"
#include "model/contents/rebuild_checks.h"
#include "model/support/tr.h"

namespace esparted::gui {

void ContentsBrowser::extract(const QList<StoredFile> &files, const QStringList &damaged)
{
    const QString folder = askFolder(this, Tr::tr("Extract To"));
    Extraction result;
    if (folder.isEmpty() || !attempt(this, [&] { result = extractContents(files, folder, Existing::Kept); }))
        return;
    constexpr int mostRenamesShown = 3;
    QString message = Tr::tr("Files extracted: %1.").arg(result.files);
    if (!damaged.isEmpty())
        message = sentences(message, Tr::tr("Left out as damaged: %1.").arg(quotedPaths(damaged)));
    for (const QString &rename : result.renamed.mid(0, mostRenamesShown))
        message = sentences(message, rename);
    if (result.renamed.size() > mostRenamesShown)
        message = sentences(message, Tr::tr("And %1 more.").arg(result.renamed.size() - mostRenamesShown));
    emit noticed(message);
}

void ContentsBrowser::remove(const QStringList &paths)
{
    finishEditing();
    if (!paths.isEmpty())
        emit edited({.removed = paths, .recursive = true}, Tr::tr("Delete %1.").arg(quotedPaths(paths)));
}

} // namespace esparted::gui
