//! How much memory this process can still take.

/// What is assumed of a system that does not say.
const UNKNOWN: u64 = 4 << 30;

/// In bytes: the least of what the system has free, what its control groups allow and what its limits leave.
#[cfg(target_os = "linux")]
pub fn available() -> u64 {
    linux::available(&|path| std::fs::read_to_string(path).unwrap_or_default()).unwrap_or(UNKNOWN)
}

/// In bytes.
#[cfg(not(target_os = "linux"))]
pub fn available() -> u64 {
    let memory =
        sysinfo::RefreshKind::nothing().with_memory(sysinfo::MemoryRefreshKind::nothing().with_ram());
    let system = sysinfo::System::new_with_specifics(memory).ok();
    system.map(|system| system.available_memory()).filter(|&bytes| bytes > 0).unwrap_or(UNKNOWN)
}

#[cfg(target_os = "linux")]
mod linux {
    use std::path::Path;

    /// Gives a file's text, or nothing.
    type Read<'a> = &'a dyn Fn(&Path) -> String;

    /// The files in which a version of control groups states a group's memory.
    struct Version {
        root: &'static str,
        /// Past `memory.high` a group is not killed, but is slowed until it hardly runs.
        limits: &'static [&'static str],
        usage: &'static str,
        /// The lines of `memory.stat` for the part of the usage that the system frees when it must.
        reclaimable: &'static [&'static str],
    }

    const VERSION_1: Version = Version {
        root: "/sys/fs/cgroup/memory",
        limits: &["memory.limit_in_bytes"],
        usage: "memory.usage_in_bytes",
        reclaimable: &["total_active_file ", "total_inactive_file "],
    };
    const VERSION_2: Version = Version {
        root: "/sys/fs/cgroup",
        limits: &["memory.max", "memory.high"],
        usage: "memory.current",
        reclaimable: &["active_file ", "inactive_file ", "slab_reclaimable "],
    };

    pub fn available(read: Read) -> Option<u64> {
        let [system, limits, status, groups] = ["meminfo", "self/limits", "self/status", "self/cgroup"]
            .map(|name| read(&Path::new("/proc").join(name)));
        let left = |limit, used| Some(figure(&limits, limit)?.saturating_sub(figure(&status, used)? << 10));
        let own = [
            figure(&system, "MemAvailable:").map(|kibibytes| kibibytes << 10),
            left("Max data size", "VmData:"),
            left("Max address space", "VmSize:"),
        ];
        own.into_iter().flatten().chain(groups.lines().filter_map(|line| left_in_group(read, line))).min()
    }

    /// A group is bound by its own limit and by that of each group above it.
    fn left_in_group(read: Read, line: &str) -> Option<u64> {
        let (controllers, group) = line.split_once(':')?.1.split_once(":/")?;
        let version = match controllers {
            "" => VERSION_2,
            _ if controllers.split(',').any(|name| name == "memory") => VERSION_1,
            _ => return None,
        };
        let left = |group: &Path| {
            let text = |file: &str| read(&Path::new(version.root).join(group).join(file));
            let limit = version.limits.iter().filter_map(|file| figure(&text(file), "")).min()?;
            let usage = figure(&text(version.usage), "").unwrap_or(0);
            let parts = text("memory.stat");
            let reclaimable = version.reclaimable.iter().filter_map(|key| figure(&parts, key)).sum();
            Some(limit.saturating_sub(usage.saturating_sub(reclaimable)))
        };
        Path::new(group).ancestors().filter_map(left).min()
    }

    /// The number after `key` at the start of a line; none for `unlimited` or `max`.
    fn figure(text: &str, key: &str) -> Option<u64> {
        text.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
    }

    #[cfg(test)]
    mod tests {
        use super::*;

        fn with(files: &[(&str, &str)]) -> Option<u64> {
            let all = [files, &[("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable: 8000 kB\n")]].concat();
            available(&|path| {
                all.iter().find(|file| Path::new(file.0) == path).map_or("", |file| file.1).into()
            })
        }

        #[test]
        fn the_tightest_limit_counts() {
            assert_eq!(with(&[]), Some(8000 << 10));
            let limits =
                "Max data size    500000    unlimited  bytes\nMax address space  unlimited  unlimited  bytes";
            let status = ("/proc/self/status", "VmSize:\t 300 kB\nVmData:\t 100 kB");
            assert_eq!(with(&[("/proc/self/limits", limits), status]), Some(500_000 - 102_400));
            let job = [
                ("/proc/self/cgroup", "0::/job/step\n"),
                ("/sys/fs/cgroup/job/step/memory.max", "max\n"),
                ("/sys/fs/cgroup/job/memory.max", "1000\n"),
                ("/sys/fs/cgroup/job/memory.current", "700\n"),
                ("/sys/fs/cgroup/job/memory.stat", "anon 200\ninactive_file 500\n"),
            ];
            assert_eq!(with(&job), Some(800));
            let container = [
                ("/proc/self/cgroup", "5:cpu:/\n4:memory:/outside\n"),
                ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "4096\n"),
            ];
            assert_eq!(with(&container), Some(4096));
        }

        #[test]
        fn the_limit_at_which_a_group_is_throttled_counts() {
            let group = ("/proc/self/cgroup", "0::/job\n");
            let high = ("/sys/fs/cgroup/job/memory.high", "600\n");
            for most in ["max\n", "1000\n"] {
                assert_eq!(with(&[group, high, ("/sys/fs/cgroup/job/memory.max", most)]), Some(600));
            }
        }

        #[test]
        fn what_can_be_reclaimed_is_free_and_shared_memory_is_not() {
            let parts =
                "anon 100\nfile 850\nshmem 50\ninactive_file 200\nactive_file 600\nslab_reclaimable 40\n";
            let job = [
                ("/proc/self/cgroup", "0::/job\n"),
                ("/sys/fs/cgroup/job/memory.max", "1000\n"),
                ("/sys/fs/cgroup/job/memory.current", "990\n"),
                ("/sys/fs/cgroup/job/memory.stat", parts),
            ];
            assert_eq!(with(&job), Some(850));
            let container = [
                ("/proc/self/cgroup", "4:memory:/\n"),
                ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "1000\n"),
                ("/sys/fs/cgroup/memory/memory.usage_in_bytes", "900\n"),
                ("/sys/fs/cgroup/memory/memory.stat", "total_inactive_file 200\ntotal_active_file 600\n"),
            ];
            assert_eq!(with(&container), Some(900));
        }
    }
}
