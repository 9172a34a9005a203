package dev.pinion.tool.bench.measure;

import dev.pinion.libc.Scheduling;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What the kernel knows of a process. */
record Meter(Process process) {
    /** Counts the threads that have ended too, by the process's own clock. */
    long cpuNanos() {
        return Scheduling.processorNanos(process.pid());
    }

    /** Counts the times that any of its threads was given a processor. */
    long wakeUps() throws IOException {
        long sum = 0;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/" + process.pid(), "task"))) {
            for (Path thread : threads) {
                try {
                    sum += Long.parseLong(Files.readString(thread.resolve("schedstat"))
                            .strip()
                            .split(" ", -1)[2]);
                } catch (NoSuchFileException _) {
                    // The thread has just ended.
                }
            }
        }
        return sum;
    }

    double residentMegabytes() throws IOException {
        return Long.parseLong(Files.readString(Path.of("/proc/" + process.pid(), "status"))
                        .replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"))
                / 1024.0;
    }
}
