package dev.recourse.kafka;

import dev.recourse.servers.Database;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** An application whose listeners read the topic {@code ${topic}}, in a group of that name, and write to the table {@code orders}. */
@EnableAutoConfiguration
class App {
    /** A negative id is refused at once, and 13 only at commit. */
    static void createTable(Database database) {
        database.execute("create table orders (id int primary key check (id >= 0))");
        database.execute(
                "create function refuse() returns trigger language plpgsql as 'begin raise check_violation; end'");
        database.execute(
                "create constraint trigger late after insert on orders initially deferred for each row when (new.id = 13) execute function refuse()");
    }

    static ConfigurableApplicationContext start(
            String broker, String url, String topic, List<Class<?>> beans, String... properties) {
        return new SpringApplicationBuilder(beans.toArray(Class<?>[]::new))
                .sources(App.class)
                .registerShutdownHook(false)
                .run(Stream.concat(
                                Stream.of(
                                        "spring.kafka.bootstrap-servers=" + broker,
                                        "spring.datasource.url=" + url,
                                        "topic=" + topic,
                                        "spring.kafka.consumer.group-id=" + topic),
                                Stream.of(properties))
                        .map(property -> "--" + property)
                        .toArray(String[]::new));
    }

    static void insert(JdbcTemplate jdbc, List<Integer> ids) {
        jdbc.batchUpdate(
                "insert into orders values (?) on conflict do nothing",
                ids,
                ids.size(),
                (insert, id) -> insert.setInt(1, id));
    }
}
