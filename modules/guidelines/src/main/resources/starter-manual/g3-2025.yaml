document: "G-3"
title: Event type criteria
date: 2025-12-09
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
