package com.example.parking;

import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            context.getBean(Orders.class).place(new Orders.Order(1, -40));

            ParkedCalls parked = context.getBean(ParkedCalls.class);
            ParkedCall call =
                    parked.list("order", ParkedCall.State.PARKED, 0, 10).get(0);
            System.out.println(call.arguments() + " " + call.errors().get(0).type());

            parked.edit(call, call.arguments().replace("-40", "40"), "support");
            System.out.println(parked.replay(call.id()));
            System.out.println(parked.replay(call.id()));
        }
    }
}
