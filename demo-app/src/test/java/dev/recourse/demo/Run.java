package dev.recourse.demo;

import dev.recourse.demo.cli.Cli;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one command did. */
public record Run(int exit, String out, String err) {

    /** Runs a command in this process. */
    public static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exit = Cli.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(
                exit, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** Parses the output, and fails unless it is exactly one value. */
    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
