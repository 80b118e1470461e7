package com.example;

import org.springframework.data.jpa.repository.JpaRepository;

public interface Airports extends JpaRepository<Airport, Long> {}
