package dev.recourse.benchmarks.imports;

import com.zaxxer.hikari.HikariDataSource;
import dev.recourse.Policy;
import dev.recourse.Split;
import dev.recourse.Step;
import dev.recourse.servers.Database;
import dev.recourse.servers.Postgres;
import dev.recourse.spring.RecourseAutoConfiguration;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.core.step.builder.ChunkOrientedStepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.boot.autoconfigure.aop.AopAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** A Boot application on a new database, which imports in each of the ways that are compared. */
final class ImportApp implements AutoCloseable {
    enum Way {
        PLAIN("plain batches"),
        SPLIT("`@SplitOnError`"),
        BLOCK("`Split`"),
        SPRING_BATCH("Spring Batch"),
        BARE_SPRING_BATCH("Spring Batch without a job repository"),
        EACH_ROW("a transaction for each row"),
        PLAIN_JPA("JPA, plain batches"),
        SPLIT_JPA("JPA, `@SplitOnError`"),
        EACH_ROW_JPA("JPA, a transaction for each row");

        final String label;

        Way(String label) {
            this.label = label;
        }
    }

    private static final int CHUNK = 1000;

    private final ConfigurableApplicationContext context = new SpringApplicationBuilder(
                    Beans.class, Writers.class, RecourseAutoConfiguration.class, AopAutoConfiguration.class)
            .properties("spring.main.banner-mode=off", "logging.level.root=off")
            .run();
    private final JdbcTemplate jdbc = new JdbcTemplate(context.getBean(DataSource.class));
    private final Writers writers = context.getBean(Writers.class);

    private int jobs;

    /** Returns the milliseconds that it took, if exactly the good rows are stored. */
    double time(Way way, Input input) {
        jdbc.execute("truncate line");
        List<Line> lines = way == Way.BLOCK ? List.of() : input.lines().toList();
        long start = System.nanoTime();
        Policy.define("lenient")
                .when(DataIntegrityViolationException.class, Step.skip())
                .run(() -> {
                    switch (way) {
                        case PLAIN -> inChunks(lines, writers::plain);
                        case SPLIT -> writers.split(lines);
                        case BLOCK -> Split.intoChunksOf(CHUNK).run(input.lines(), writers::plain);
                        case SPRING_BATCH -> runJob(lines, context.getBean(JobRepository.class));
                        case BARE_SPRING_BATCH -> runJob(lines, new ResourcelessJobRepository());
                        case EACH_ROW -> lines.forEach(writers::alone);
                        case PLAIN_JPA -> inChunks(lines, writers::plainJpa);
                        case SPLIT_JPA -> writers.splitJpa(lines);
                        case EACH_ROW_JPA -> lines.forEach(writers::aloneJpa);
                    }
                });
        double millis = (System.nanoTime() - start) / 1e6;
        check(way, input);
        return millis;
    }

    /** The key forbids a row twice, and the constraint a bad one, so that the count and the sum settle it. */
    void check(Way way, Input input) {
        LongSummaryStatistics good =
                input.lines().filter(Line::isGood).mapToLong(Line::number).summaryStatistics();
        String expected = good.getCount() + " rows, sum " + good.getSum();
        String stored = jdbc.queryForObject(
                "select count(*) || ' rows, sum ' || coalesce(sum(number), 0) from line", String.class);
        if (!expected.equals(stored)) {
            throw new IllegalStateException(way.label + " has stored " + stored + " instead of " + expected);
        }
    }

    private static void inChunks(List<Line> lines, Consumer<List<Line>> writer) {
        for (int from = 0; from < lines.size(); from += CHUNK) {
            writer.accept(lines.subList(from, Math.min(lines.size(), from + CHUNK)));
        }
    }

    private void runJob(List<Line> lines, JobRepository repository) {
        String name = "import " + ++jobs;
        var step = new ChunkOrientedStepBuilder<Line, Line>("import", repository, CHUNK)
                .transactionManager(context.getBean("jdbc", PlatformTransactionManager.class))
                .reader(new IteratorItemReader<>(lines))
                .writer(chunk -> writers.insert(chunk.getItems()))
                .faultTolerant()
                .skip(DataIntegrityViolationException.class)
                .skipLimit(Long.MAX_VALUE)
                .build();
        var none = new JobParameters();
        JobExecution execution =
                repository.createJobExecution(repository.createJobInstance(name, none), none, new ExecutionContext());
        try {
            new JobBuilder(name, repository).start(step).build().execute(execution);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }

    @EnableTransactionManagement
    @Configuration(proxyBeanMethods = false)
    static class Beans {
        @Bean
        HikariDataSource dataSource() {
            Database database = Postgres.newDurableDatabase();
            database.execute(
                    "create table line (number int primary key, product text, quantity int check (quantity >= 0))");
            var pool = new HikariDataSource();
            pool.setJdbcUrl(database.jdbcUrl());
            return pool;
        }

        @Bean
        JdbcTransactionManager jdbc(DataSource dataSource) {
            return new JdbcTransactionManager(dataSource);
        }

        @Bean
        JdbcJobRepositoryFactoryBean jobRepository(DataSource dataSource, JdbcTransactionManager jdbc) {
            new ResourceDatabasePopulator(new ClassPathResource("org/springframework/batch/core/schema-postgresql.sql"))
                    .execute(dataSource);
            var factory = new JdbcJobRepositoryFactoryBean();
            factory.setDataSource(dataSource);
            factory.setTransactionManager(jdbc);
            return factory;
        }

        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
            var factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(dataSource);
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setPackagesToScan(LineEntity.class.getPackageName());
            factory.setJpaPropertyMap(Map.of("hibernate.jdbc.batch_size", CHUNK));
            return factory;
        }

        @Bean
        JpaTransactionManager jpa(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }
    }
}
