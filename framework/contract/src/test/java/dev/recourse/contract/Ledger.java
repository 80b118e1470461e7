package dev.recourse.contract;

import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** A table that shows what was committed. */
public final class Ledger {
    private final JdbcTemplate database;

    /** Starts with an empty table. */
    public Ledger(ApplicationContext context) {
        database = context.getBean(JdbcTemplate.class);
        database.execute("drop table if exists ledger; create table ledger (entry varchar)");
    }

    public void write(String entry) {
        database.update("insert into ledger values (?)", entry);
    }

    public List<String> entries() {
        return database.queryForList("select entry from ledger order by entry", String.class);
    }
}
