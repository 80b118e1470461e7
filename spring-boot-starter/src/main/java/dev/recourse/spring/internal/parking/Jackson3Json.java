package dev.recourse.spring.internal.parking;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.TypeFactory;

/** {@link Json} by Jackson 3. */
final class Jackson3Json extends Json {
    private final JsonMapper mapper = JsonMapper.builder()
            .typeFactory(TypeFactory.createDefaultInstance().withClassLoader(NO_CLASSES))
            .findAndAddModules()
            .addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))
            .changeDefaultVisibility(visibility -> visibility.withFieldVisibility(JsonAutoDetect.Visibility.ANY))
            .enable(MapperFeature.REQUIRE_SETTERS_FOR_GETTERS, MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
            .build();

    @Override
    protected String serialize(@Nullable Object value, Type type) {
        return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
    }

    @Override
    protected @Nullable Object deserialize(String json, Type type, boolean exactNumbers) {
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        return (exactNumbers ? reader.with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS) : reader).readValue(json);
    }

    @Override
    protected boolean isAboutType(Throwable failure) {
        return failure instanceof InvalidDefinitionException;
    }

    @Override
    protected String messageOf(Exception failure) {
        return failure instanceof JacksonException own ? own.getOriginalMessage() : failure.toString();
    }
}
