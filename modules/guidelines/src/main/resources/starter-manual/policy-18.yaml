document: "18"
title: Requesting additional resources
date: 2025-05-22
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
