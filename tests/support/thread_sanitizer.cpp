// Qt is not built for ThreadSanitizer, which so cannot see that a queued call happens after its sender's work.
// This stands in front of Qt's function and tells it, for that one call. It depends on the internals of Qt 6.4.

#include <QObject>

#if defined(__SANITIZE_THREAD__) && QT_VERSION < QT_VERSION_CHECK(6, 5, 0)

#include <dlfcn.h>
#include <sanitizer/tsan_interface.h>

namespace {

class AnnouncedCall : public QtPrivate::QSlotObjectBase {
public:
    explicit AnnouncedCall(QSlotObjectBase *call) : QSlotObjectBase(&perform), m_call(call) {}

private:
    static void perform(int what, QSlotObjectBase *base, QObject *receiver, void **arguments, bool * /*result*/)
    {
        __tsan_acquire(base);
        auto *self = static_cast<AnnouncedCall *>(base);
        if (what == Call) {
            self->m_call->call(receiver, arguments);
            // The sender destroys a blocking call, once it is done.
            __tsan_release(base);
        } else if (what == Destroy) {
            self->m_call->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase *m_call;
};

} // namespace

bool QMetaObject::invokeMethodImpl(QObject *object, QtPrivate::QSlotObjectBase *slot, Qt::ConnectionType type,
                                   void *ret)
{
    using Invoke = bool (*)(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *);
    static const auto qtsOwn = reinterpret_cast<Invoke>(
        dlsym(RTLD_NEXT,
              "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"));
    auto *call = new AnnouncedCall(slot);
    __tsan_release(call);
    return qtsOwn(object, call, type, ret);
}

// These libraries guard their own memory with locks that it cannot see either.
extern "C" const char *__tsan_default_suppressions()
{
    return "called_from_lib:libQt6Core.so.6\ncalled_from_lib:libQt6Gui.so.6\ncalled_from_lib:libglib-2.0.so.0\n"
           "called_from_lib:libQt6Test.so.6\nrace:tzset_internal\n";
}

#endif
