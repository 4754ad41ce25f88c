document: "RC"
title: Run cards
date: 2025-12-09
approvals: [DOAG Chairperson, Executive Director]
provenance: sample
