package dev.recourse.transactions;

import com.zaxxer.hikari.HikariDataSource;
import dev.recourse.servers.Database;
import dev.recourse.servers.MariaDb;
import dev.recourse.servers.Postgres;
import dev.recourse.spring.RecourseAutoConfiguration;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.dao.annotation.PersistenceExceptionTranslationPostProcessor;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.util.ClassUtils;

/** An application with the table {@code item}, whose {@code code} is unique and never negative. */
final class App {
    /** It comes after the beans that it looks at. */
    static final Class<?> PARKING =
            ClassUtils.resolveClassName("dev.recourse.spring.internal.parking.ParkingAutoConfiguration", null);

    final Database database;
    final ConfigurableApplicationContext context;
    final JdbcTemplate jdbc;
    final Calls calls;
    final Batches batches;
    final Events events;

    /** The methods that were called on its connections. */
    final List<String> connectionCalls = new CopyOnWriteArrayList<>();

    private final Store store;

    App(Stack stack, Class<?>... more) {
        database = stack.isMariaDb() ? MariaDb.newDatabase() : Postgres.newDatabase();
        database.execute("create sequence item_seq increment by 50");
        database.execute("create table item (id bigint unique, code int not null unique check (code >= 0))");
        context = builder(Calls.class, Batches.class, Events.class, stack.isJpa() ? Jpa.class : Jdbc.class)
                .sources(
                        stack == Stack.SPRING_DATA
                                ? SpringData.class
                                : stack.isJpa() ? EntityStore.class : JdbcStore.class)
                .sources(more)
                .sources(PARKING)
                .initializers((GenericApplicationContext beans) ->
                        beans.registerBean("dataSource", DataSource.class, () -> dataSource(stack)))
                .run();
        jdbc = new JdbcTemplate(context.getBean(DataSource.class));
        calls = context.getBean(Calls.class);
        batches = context.getBean(Batches.class);
        events = context.getBean(Events.class);
        store = context.getBean(Store.class);
    }

    static SpringApplicationBuilder builder(Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .sources(AopAutoConfiguration.class, RecourseAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .registerShutdownHook(false);
    }

    void reset() {
        jdbc.update("delete from item");
        events.heard().clear();
        connectionCalls.clear();
    }

    /** Writes at once, and so fails for a code that is negative or repeated. */
    void insert(int code) {
        store.insert(code);
    }

    /** Writes in one batch; with JPA, not before the commit. */
    void insertAll(List<Integer> codes) {
        store.insertAll(codes);
    }

    List<Integer> stored() {
        return jdbc.queryForList("select code from item order by code", Integer.class);
    }

    private DataSource dataSource(Stack stack) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(database.jdbcUrl() + (stack == Stack.JDBC_AUTOSAVE ? "&autosave=always" : ""));
        pool.setMinimumIdle(1);
        return new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                ProxyFactory recording = new ProxyFactory(Connection.class, (MethodInterceptor) call -> {
                    connectionCalls.add(call.getMethod().getName());
                    return call.proceed();
                });
                recording.setTarget(super.getConnection());
                return (Connection) recording.getProxy();
            }
        };
    }

    interface Store {
        void insert(int code);

        void insertAll(List<Integer> codes);
    }

    @EnableTransactionManagement
    @Configuration(proxyBeanMethods = false)
    static class Jdbc {
        @Bean
        JdbcTransactionManager transactionManager(DataSource dataSource) {
            return new JdbcTransactionManager(dataSource);
        }
    }

    @EnableTransactionManagement
    @Configuration(proxyBeanMethods = false)
    static class Jpa {
        @Bean
        static PersistenceExceptionTranslationPostProcessor translation() {
            return new PersistenceExceptionTranslationPostProcessor();
        }

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
            var factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(dataSource);
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setPackagesToScan(Item.class.getPackageName());
            factory.setJpaPropertyMap(Map.of("hibernate.jdbc.batch_size", "50"));
            return factory;
        }

        @Bean
        JpaTransactionManager transactionManager(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }
    }

    static class JdbcStore implements Store {
        @Autowired
        DataSource dataSource;

        @Override
        public void insert(int code) {
            new JdbcTemplate(dataSource).update("insert into item (code) values (?)", code);
        }

        @Override
        public void insertAll(List<Integer> codes) {
            new JdbcTemplate(dataSource)
                    .batchUpdate(
                            "insert into item (code) values (?)",
                            codes,
                            codes.size(),
                            (row, code) -> row.setInt(1, code));
        }
    }

    @Repository
    static class EntityStore implements Store {
        @PersistenceContext
        EntityManager entities;

        @Override
        public void insert(int code) {
            entities.persist(new Item(code));
            entities.flush();
        }

        @Override
        public void insertAll(List<Integer> codes) {
            codes.forEach(code -> entities.persist(new Item(code)));
        }
    }

    @EnableJpaRepositories
    @Configuration(proxyBeanMethods = false)
    static class SpringData {
        @Bean
        Store store(Items items) {
            return new Store() {
                @Override
                public void insert(int code) {
                    items.saveAndFlush(new Item(code));
                }

                @Override
                public void insertAll(List<Integer> codes) {
                    codes.forEach(code -> items.save(new Item(code)));
                }
            };
        }
    }
}
