package dev.recourse.spring.internal.parking;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@link Json} by Jackson 2. */
final class Jackson2Json extends Json {
    private final JsonMapper mapper = JsonMapper.builder()
            .typeFactory(TypeFactory.defaultInstance().withClassLoader(NO_CLASSES))
            .findAndAddModules()
            .addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))
            .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
            .enable(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(
                    DeserializationFeature.ACCEPT_FLOAT_AS_INT,
                    DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .build();

    @Override
    protected String serialize(@Nullable Object value, Type type) throws IOException {
        return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
    }

    @Override
    protected @Nullable Object deserialize(String json, Type type, boolean exactNumbers) throws IOException {
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        return (exactNumbers ? reader.with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS) : reader).readValue(json);
    }

    @Override
    protected boolean isAboutType(Throwable failure) {
        return failure instanceof InvalidDefinitionException;
    }

    @Override
    protected String messageOf(Exception failure) {
        return failure instanceof JsonProcessingException own ? own.getOriginalMessage() : failure.toString();
    }
}
