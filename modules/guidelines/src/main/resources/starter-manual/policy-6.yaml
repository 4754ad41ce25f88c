document: "6"
title: Resource identifications
date: 2025-11-20
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
