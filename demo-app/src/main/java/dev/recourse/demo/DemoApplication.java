package dev.recourse.demo;

import dev.recourse.demo.store.DataDir;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;

/** The application. Recourse needs no set-up here: the starter is a dependency, and that is all. */
@SpringBootApplication(proxyBeanMethods = false)
public class DemoApplication {

    @Bean
    JdbcConnectionDetails database(DataDir dir) {
        return new JdbcConnectionDetails() {
            @Override
            public String getJdbcUrl() {
                return dir.jdbcUrl();
            }

            @Override
            public String getUsername() {
                return "sa";
            }

            @Override
            public String getPassword() {
                return "";
            }
        };
    }
}
