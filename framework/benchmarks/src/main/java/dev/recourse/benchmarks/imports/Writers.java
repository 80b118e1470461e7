package dev.recourse.benchmarks.imports;

import dev.recourse.annotation.Restartable;
import dev.recourse.annotation.SplitOnError;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.BatchPreparedStatementSetter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.annotation.Transactional;

/** The methods that write. All sides that use JDBC share {@link #insert}. */
public class Writers {
    private final JdbcTemplate jdbc;
    private final EntityManager entities;

    Writers(DataSource dataSource, EntityManagerFactory factory) {
        jdbc = new JdbcTemplate(dataSource);
        entities = SharedEntityManagerCreator.createSharedEntityManager(factory);
    }

    public void insert(List<? extends Line> lines) {
        jdbc.batchUpdate("insert into line values (?, ?, ?)", new BatchPreparedStatementSetter() {
            @Override
            public void setValues(PreparedStatement row, int index) throws SQLException {
                Line line = lines.get(index);
                row.setInt(1, line.number());
                row.setString(2, line.product());
                row.setInt(3, line.quantity());
            }

            @Override
            public int getBatchSize() {
                return lines.size();
            }
        });
    }

    @Transactional("jdbc")
    public void plain(List<Line> lines) {
        insert(lines);
    }

    @SplitOnError
    @Transactional("jdbc")
    public void split(List<Line> lines) {
        insert(lines);
    }

    @Restartable
    @Transactional("jdbc")
    public void alone(Line line) {
        insert(List.of(line));
    }

    @Transactional("jpa")
    public void plainJpa(List<Line> lines) {
        lines.forEach(line -> entities.persist(new LineEntity(line)));
    }

    @SplitOnError
    @Transactional("jpa")
    public void splitJpa(List<Line> lines) {
        plainJpa(lines);
    }

    @Restartable
    @Transactional("jpa")
    public void aloneJpa(Line line) {
        plainJpa(List.of(line));
    }
}
