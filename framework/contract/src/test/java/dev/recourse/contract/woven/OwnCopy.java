package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** Loads its own copy of the greeter, as a container does for each application or plug-in. */
final class OwnCopy extends ClassLoader {
    private OwnCopy() {
        super(OwnCopy.class.getClassLoader());
    }

    static Supplier<?> ofGreeter() throws ReflectiveOperationException {
        Object greeter = new OwnCopy()
                .loadClass(Greeter.class.getName())
                .getConstructor()
                .newInstance();
        assertThat(greeter).isNotInstanceOf(Greeter.class);
        return (Supplier<?>) greeter;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(Greeter.class.getName())) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] bytes = file.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
