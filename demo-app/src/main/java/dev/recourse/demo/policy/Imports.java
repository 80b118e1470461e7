package dev.recourse.demo.policy;

import dev.recourse.DeferredErrorsException;
import dev.recourse.Handlers;
import dev.recourse.Policies;
import dev.recourse.Policy;
import dev.recourse.annotation.MuffleMessages;
import dev.recourse.annotation.MuffleWarnings;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.Restartable;
import dev.recourse.demo.airports.BadRow;
import dev.recourse.demo.airports.Importer;
import dev.recourse.demo.csv.CsvFile;
import dev.recourse.demo.report.Report;
import dev.recourse.demo.report.Summary.Status;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Puts a policy and a report around the importer, and turns the way it ends into a status. */
@Service
public class Imports {

    private final Importer importer;
    private final Policies policies;
    private final Menu menu;

    Imports(Importer importer, Policies policies, Menu menu) {
        this.policies = policies;
        this.menu = menu;
        this.importer = importer;
    }

    /**
     * Imports a file. The report hears each condition first, then the policy. Under {@code ask}, an error that
     * the policy passes on goes to the person.
     */
    // tag::imports
    @Restartable(name = "abort", handler = "aborted")
    @OnError(
            value = "refused",
            on = {BadRow.class, DeferredErrorsException.class})
    @MuffleWarnings
    @MuffleMessages
    public Status run(CsvFile file, PolicyName name, Report report, Person person) {
        Handlers listeners = report.listeners().and(BadRow.class, new Overflow(name));
        Policy policy = policies.get(name.toString());
        Handlers asking = Handlers.on(BadRow.class, new Asking(menu, name == PolicyName.ASK ? person : Person.NOBODY));
        Consumer<CsvFile> load = name == PolicyName.PARK ? importer::loadRowByRow : importer::load;
        asking.run(() -> policy.run(() -> listeners.run(() -> load.accept(file))));
        return Status.STORED;
    }
    // end::imports

    private Status refused() {
        return Status.REFUSED;
    }

    private Status aborted() {
        return Status.ABORTED;
    }
}
