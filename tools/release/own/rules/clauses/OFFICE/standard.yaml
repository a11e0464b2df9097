# An invented standard, as an office might write for its own checks.
name: Office rules
title: {en: Office rules, uk: Правила бюро}
edition: 2020
borrows: [EN1992-2]
partial: true
