#include "core/store/file_locks.h"

#include <sqlite3.h>

#include <cstdarg>
#include <fcntl.h>
#include <map>
#include <mutex>
#include <optional>
#include <sys/stat.h>
#include <unistd.h>

namespace wilco::store {
namespace {

using Inode = std::pair<dev_t, ino_t>;

/// SQLite may lock a file through one descriptor and unlock it through another, so each file has one
/// descriptor that holds all the locks of this process.
struct LockHolders {
    std::mutex mutex;
    std::map<Inode, int> byFile;
};

LockHolders& lockHolders() {
    static auto* holders = new LockHolders; // Never destroyed: connections may close as the program ends.
    return *holders;
}

std::optional<Inode> inodeOf(int descriptor) {
    struct stat status{};
    if (::fstat(descriptor, &status) != 0)
        return std::nullopt;
    return Inode(status.st_dev, status.st_ino);
}

int lockThroughHolder(int descriptor, int command, struct flock* lock) {
    const std::optional<Inode> file = inodeOf(descriptor);
    if (!file)
        return -1;
    LockHolders& holders = lockHolders();
    const std::scoped_lock guard(holders.mutex);
    auto holder = holders.byFile.find(*file);
    if (holder == holders.byFile.end()) {
        const int copy = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
        if (copy < 0)
            return -1;
        holder = holders.byFile.emplace(*file, copy).first;
    }
    lock->l_pid = 0;
    return ::fcntl(holder->second, command == F_GETLK ? F_OFD_GETLK : F_OFD_SETLK, lock);
}

/// SQLite's other uses of fcntl() pass an integer.
int sqliteFcntl(int descriptor, int command, ...) {
    std::va_list arguments;
    va_start(arguments, command);
    const int result = command == F_SETLK || command == F_GETLK
                           ? lockThroughHolder(descriptor, command, va_arg(arguments, struct flock*))
                           : ::fcntl(descriptor, command, va_arg(arguments, int));
    va_end(arguments);
    return result;
}

/// SQLite closes a file only when none of its connections needs a lock on it any more.
int sqliteClose(int descriptor) {
    if (const std::optional<Inode> file = inodeOf(descriptor)) {
        LockHolders& holders = lockHolders();
        const std::scoped_lock guard(holders.mutex);
        if (const auto holder = holders.byFile.extract(*file)) {
            // Unlocked first, since a child that has been forked may still share the descriptor.
            struct flock whole{.l_type = F_UNLCK, .l_whence = SEEK_SET};
            ::fcntl(holder.mapped(), F_OFD_SETLK, &whole);
            ::close(holder.mapped());
        }
    }
    return ::close(descriptor);
}

} // namespace

void protectSqliteLocks() {
    static std::once_flag once;
    std::call_once(once, [] {
        sqlite3_vfs* files = sqlite3_vfs_find("unix");
        files->xSetSystemCall(files, "fcntl", reinterpret_cast<sqlite3_syscall_ptr>(&sqliteFcntl));
        files->xSetSystemCall(files, "close", reinterpret_cast<sqlite3_syscall_ptr>(&sqliteClose));
    });
}

} // namespace wilco::store
