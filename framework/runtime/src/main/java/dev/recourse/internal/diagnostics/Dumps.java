package dev.recourse.internal.diagnostics;

import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.event.Level;

/** Puts dumps into their directory, and keeps their number bounded. */
public final class Dumps {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuuMMdd'T'HHmmss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    // Also what a crash has left half written. No other file is ever deleted.
    private static final Pattern OURS = Pattern.compile("recourse-\\d{8}T\\d{6}\\.\\d{6}Z-\\d+\\.(json|tmp)");

    private Dumps() {}

    /** The file; empty if dumps are off or it could not be written, which is logged. */
    public static Optional<Path> write(DefaultDiagnostics settings, LogEntry entry, Signal signal, Secrets secrets) {
        if (settings.dumpLimit() == 0) {
            return Optional.empty();
        }
        Path directory = settings.dumpDirectory().toAbsolutePath();
        try {
            byte[] json = DumpContent.of(entry, signal, secrets);
            return Optional.of(store(json, directory, settings.dumpLimit()));
        } catch (IOException | RuntimeException e) {
            Log.at(Level.WARN).log("No dump could be written to {}: {}", directory, Throwables.headline(e, secrets));
            return Optional.empty();
        }
    }

    // One at a time, or a thread could delete the file that another is writing.
    private static synchronized Path store(byte[] json, Path directory, int limit) throws IOException {
        Files.createDirectories(directory);
        // Where files have POSIX permissions, a temporary one is its owner's alone from the start.
        Path draft = Files.createTempFile(directory, "recourse-" + TIME.format(Instant.now()) + "-", ".tmp");
        Path file = draft.resolveSibling(draft.getFileName().toString().replace(".tmp", ".json"));
        try {
            restrictAccessList(draft);
            Files.write(draft, json);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        deleteOlder(directory, file, limit - 1);
        return file;
    }

    private static void restrictAccessList(Path file) throws IOException {
        AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (view != null) {
            view.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(view.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
    }

    private static void deleteOlder(Path directory, Path newest, int kept) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            List<Path> surplus = files.filter(file -> !file.equals(newest)
                            && OURS.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.reverseOrder())
                    .skip(kept)
                    .toList();
            for (Path file : surplus) {
                Files.deleteIfExists(file);
            }
        }
    }
}
