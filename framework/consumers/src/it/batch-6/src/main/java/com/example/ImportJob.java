package com.example;

import dev.recourse.Conditions;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.UsePolicy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.configuration.annotation.StepScope;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.support.AbstractItemCountingItemStreamItemReader;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.Transactional;

/** Imports the numbers up to 4,000 in four partitions. The table refuses every hundredth. */
@SpringBootApplication
public class ImportJob {
    public static void main(String[] args) {
        SpringApplication.run(ImportJob.class, args).close();
    }

    // tag::writer
    @Component
    static class Rows {
        private final JdbcTemplate jdbc;

        Rows(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Parkable("row")
        @SplitOnError
        @Transactional
        @UsePolicy("park")
        public void write(List<Integer> rows) {
            jdbc.batchUpdate("insert into line values (?)", rows, rows.size(), (insert, row) -> insert.setInt(1, row));
        }
    }

    @Bean
    Step worker(JobRepository jobs, PlatformTransactionManager transactions, Reader reader, Check check, Rows rows) {
        return new StepBuilder("worker", jobs)
                .<Integer, Integer>chunk(100)
                .transactionManager(transactions)
                .reader(reader)
                .processor(check)
                .writer(chunk -> rows.write(List.copyOf(chunk.getItems())))
                .build();
    }
    // end::writer

    @Bean
    Job job(JobRepository jobs, Step worker, @Value("${parallel:true}") boolean parallel) {
        Step all = new StepBuilder("all", jobs)
                .partitioner(
                        "worker",
                        size -> IntStream.range(0, 4)
                                .boxed()
                                .collect(Collectors.toMap(
                                        i -> "part" + i, i -> new ExecutionContext(Map.of("first", i * 1000)))))
                .step(worker)
                .taskExecutor(parallel ? new SimpleAsyncTaskExecutor() : new SyncTaskExecutor())
                .build();
        return new JobBuilder("import", jobs).start(all).build();
    }

    @Component
    @StepScope
    static class Reader extends AbstractItemCountingItemStreamItemReader<Integer> {
        private final int first;

        Reader(@Value("#{stepExecutionContext['first']}") int first) {
            this.first = first;
            setName("numbers");
            setMaxItemCount(1000);
        }

        @Override
        protected Integer doRead() {
            return first + getCurrentItemCount();
        }

        @Override
        protected void doOpen() {}

        @Override
        protected void doClose() {}
    }

    @Component
    @StepScope
    static class Check implements ItemProcessor<Integer, Integer> {
        @Override
        @Restartable
        @UsePolicy("filter")
        public @Nullable Integer process(Integer row) {
            if (row == 7) {
                Conditions.warn("seven is left out");
                throw new IllegalArgumentException("seven");
            }
            return row;
        }
    }
}
