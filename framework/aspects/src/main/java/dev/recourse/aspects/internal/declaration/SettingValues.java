package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts configured text to the form that {@link AnnotationModel#value} gives. */
final class SettingValues {
    private SettingValues() {}

    static Object convert(Setting setting, String text, @Nullable ClassLoader loader) {
        Class<?> type = setting.type();
        String plain = text.strip();
        if (type == String.class) {
            return text;
        }
        if (type == Class.class) {
            return load(setting, plain, loader);
        }
        if (type.isArray()) {
            return Stream.of(plain.split(",", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .map(name -> load(setting, name, loader))
                    .toList();
        }
        if (type == boolean.class) {
            if (!plain.equalsIgnoreCase("true") && !plain.equalsIgnoreCase("false")) {
                throw new Refusal("\"" + text + "\" is not a boolean", "Write true or false.");
            }
            return Boolean.valueOf(plain);
        }
        try {
            return type == int.class ? (Object) Integer.valueOf(plain) : (Object) Double.valueOf(plain);
        } catch (NumberFormatException e) {
            throw new Refusal(
                    "\"" + text + "\" is not a " + (type == int.class ? "whole number" : "number"),
                    "Write one such as " + setting.defaultValue() + ".");
        }
    }

    private static ClassModel load(Setting setting, String name, @Nullable ClassLoader loader) {
        Type declared =
                Setting.method(setting.annotation(), setting.attribute()).getGenericReturnType();
        Type element = declared instanceof GenericArrayType array ? array.getGenericComponentType() : declared;
        Class<?> bound = (Class<?>)
                ((WildcardType) ((ParameterizedType) element).getActualTypeArguments()[0]).getUpperBounds()[0];
        Class<?> found = find(name, loader);
        if (!bound.isAssignableFrom(found)) {
            throw new Refusal(
                    name + " is not a kind of " + bound.getSimpleName(), "Name a subtype of " + bound.getName() + ".");
        }
        return ClassModel.of(found);
    }

    private static Class<?> find(String name, @Nullable ClassLoader loader) {
        String binary = name;
        while (true) {
            try {
                return Class.forName(binary, false, loader);
            } catch (ClassNotFoundException | LinkageError e) {
                // A nested class may be written with dots.
                int dot = binary.lastIndexOf('.');
                if (dot < 0) {
                    throw new Refusal("there is no class named " + name, "Write the name with its package.");
                }
                binary = binary.substring(0, dot) + "$" + binary.substring(dot + 1);
            }
        }
    }
}
