package dev.recourse;

import dev.recourse.internal.diagnostics.DefaultDiagnostics;
import dev.recourse.internal.engine.BlockRun;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of logging, dumps, the debugger and masking, and the conditions that were logged under them.
 *
 * <p>The settings are immutable: each {@code with} method gives new ones, with an empty buffer of their own. In Spring
 * they come from properties, and are a bean. Do not implement this.
 */
public interface Diagnostics {
    /** The default settings, with an empty buffer. */
    static Diagnostics defaults() {
        return DefaultDiagnostics.defaults();
    }

    /** The settings in force here: those of the innermost block, the Spring context, or the last installation. */
    static Diagnostics current() {
        return DefaultDiagnostics.current();
    }

    /** The latest conditions that were logged under these settings, oldest first. */
    List<LoggedCondition> recent();

    /** Keeps this many {@link #recent} conditions; none for 0. */
    Diagnostics withRecentLimit(int conditions);

    /** Whether the entries of logging scopes carry the full stack trace instead of the application's frames. */
    Diagnostics withFullStack(boolean full);

    /**
     * Also masks the arguments, record components and map values whose names contain one of these words, whatever the
     * case and punctuation. The default words, such as password, secret and token, always count.
     */
    Diagnostics withSecretNames(String... words);

    /** Writes dumps into this directory, which is made when the first one is. */
    Diagnostics withDumpDirectory(Path directory);

    /** Keeps this many dumps in the directory, and deletes older ones. With 0, none are written. */
    Diagnostics withDumpLimit(int files);

    /** Asks this debugger about the errors that nobody handles. */
    Diagnostics withDebugger(Debugger debugger);

    /** Runs a block under these settings, also where it calls Spring beans. */
    default <T extends @Nullable Object, X extends Exception> T call(Block<T, X> block) throws X {
        return BlockRun.within(new DefaultDiagnostics.InForce((DefaultDiagnostics) this), block);
    }

    /** As {@link #call}, without a result. */
    default <X extends Exception> void run(VoidBlock<X> block) throws X {
        call(BlockRun.valueless(block));
    }

    /** Makes these the settings of all threads until the result is closed. A running Spring context keeps its own. */
    Registration install();
}
