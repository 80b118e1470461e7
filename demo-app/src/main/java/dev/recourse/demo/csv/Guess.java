package dev.recourse.demo.csv;

import dev.recourse.Warning;

/** The file did not say how it is to be read, so a reading was chosen. Each kind is signalled once for a file. */
public record Guess(String kind, String message) implements Warning {}
