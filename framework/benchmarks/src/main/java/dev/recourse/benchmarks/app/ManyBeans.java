package dev.recourse.benchmarks.app;

import dev.recourse.annotation.OnError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.util.Assert;
import org.springframework.util.FileSystemUtils;

/** Compiles the components of a large application. Each has a class of its own, since plans are made for each class. */
public final class ManyBeans {
    public static final String PACKAGE = "manybeans";

    /** One in this many has an annotation. */
    public static final int ANNOTATED_EVERY = 10;

    /** Finds them as an application finds its own. */
    @ComponentScan(PACKAGE)
    public static class Scan {}

    private static final String SOURCE = """
            @org.springframework.stereotype.Service
            class Service%d implements java.util.function.IntSupplier {
                @Override %s public int getAsInt() { throw new IllegalStateException(); }
                int fallback(IllegalStateException error) { return 1; }
                public String find(String key) { return key; }
                public void save(String key, Object value) {}
                public java.util.List<String> list(int limit) { return java.util.List.of(); }
            }
            """;

    private ManyBeans() {}

    /** Writes the classes to this directory, in place of what was there. */
    public static void compile(int count, Path directory) throws IOException {
        StringBuilder source = new StringBuilder("package " + PACKAGE + ";\n");
        for (int i = 0; i < count; i++) {
            source.append(SOURCE.formatted(
                    i, i % ANNOTATED_EVERY == 0 ? "@" + OnError.class.getName() + "(\"fallback\")" : ""));
        }
        FileSystemUtils.deleteRecursively(directory);
        Path file = Files.writeString(Files.createDirectories(directory).resolve("Services.java"), source);
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-parameters", "-d", directory.toString(), file.toString());
        Assert.state(status == 0, "The components did not compile");
    }
}
