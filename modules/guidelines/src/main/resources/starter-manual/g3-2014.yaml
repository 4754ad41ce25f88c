document: "G-3"
title: Event type criteria
date: 2014-11-25
approvals: [DOAG Chairperson, Executive Director]
provenance: restatement
