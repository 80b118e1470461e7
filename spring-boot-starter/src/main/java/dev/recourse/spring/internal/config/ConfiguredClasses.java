package dev.recourse.spring.internal.config;

import org.jspecify.annotations.Nullable;

/** The classes that the properties name. */
public final class ConfiguredClasses {

    private ConfiguredClasses() {}

    /** The class of this name, where a nested one may be written with dots; null if there is none. */
    public static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            int dot = name.lastIndexOf('.');
            return dot < 0 ? null : find(name.substring(0, dot) + "$" + name.substring(dot + 1), loader);
        }
    }
}
