package dev.recourse.spring.internal.transaction;

import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** H2 with one table, and transactions in their default order. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement
public class Database {

    @Bean
    EmbeddedDatabase dataSource() {
        return new EmbeddedDatabaseBuilder()
                .generateUniqueName(true)
                .setType(EmbeddedDatabaseType.H2)
                .build();
    }

    @Bean
    JdbcTransactionManager transactionManager(EmbeddedDatabase dataSource) {
        return new JdbcTransactionManager(dataSource);
    }

    @Bean
    Rows rows(EmbeddedDatabase dataSource) {
        return new Rows(new JdbcTemplate(dataSource));
    }

    public static class Rows {
        private final JdbcTemplate jdbc;

        Rows(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
            jdbc.execute("create table entry (name varchar(20))");
        }

        public void add(String name) {
            jdbc.update("insert into entry values (?)", name);
        }

        /** What has been committed since the last time. */
        public List<String> take() {
            List<String> names = jdbc.queryForList("select name from entry order by name", String.class);
            jdbc.update("delete from entry");
            return names;
        }
    }
}
