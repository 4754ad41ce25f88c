# Courtesy and protocol wording, which says nothing about the call.
rules:
  - cue-words:
      role: boilerplate
      words: [please, pls, plz, thank you, thank you so much, thanks, thx, hello, hi, hey, sorry, sorry to bother you,
        excuse me, good morning, good afternoon, good evening, good night, maam, sir, kindly, hurry, hurry up, asap,
        as soon as possible, as soon as you can, if you can, if you could, if you would, when you can,
        when you get a chance, if you do not mind, can you, could you, would you, will you, appreciate it,
        i appreciate it, i would like to report, would like to report, id like to report, i want to report,
        wants to report, i need to report, calling to report, i am calling to report, calling about, have a good day,
        have a nice day, god bless, oh my god, check it out, checking it out, checked it out, come check it out,
        come check, take a look, come take a look, come look, come quick, come quickly, right away, send someone,
        would like someone, can someone, could someone, wants someone, needs someone, send somebody,
        would like somebody, can somebody, could somebody, wants somebody, needs somebody, someone to check,
        someone to check it out, someone to come, someone to come out, someone to look, someone out to check,
        someone to respond, someone come out, someone check it out, somebody to check, somebody to check it out,
        somebody to come, somebody to come out, somebody to look, somebody out to check, somebody to respond,
        somebody come out, somebody check it out, send someone out, send somebody out, thank you for your help,
        thanks for your help, thank you for your time, medical priority dispatch, to take a look, to look at it,
        to have a look, proqa fire, proqa, pro qa, multi agency, to check it out, to come check, to come check it out,
        send help, please help, please help us, too much trouble, if it not too much trouble, let you know,
        wanted to let you know, letting you know, will call back, will call back with more info, no further information,
        no further info, nothing further, when you have moment, come have look, sorry to call, sorry to call so late,
        wireless caller, response alpha, response bravo, response charlie, response delta, response echo,
        response omega, rp will meet, caller will meet, will meet you, nfi, would like fire department]
  # The labels and stock sentences of call-taking protocols and CAD systems.
  - cue-words:
      role: boilerplate
      words: [chief complaint, caller statement, case entry, case entry complete, key questions, proqa medical,
        medical proqa, proqa police, police proqa, efd, epd, mpds, fpds, determinant, determinant code, dispatch level,
        dispatch code, response text, cctext, cc text, responder script, problem description, problem changed,
        problem changed from, case aborted, case number, automatic case number, ems incident number, medical protocol,
        multi agency fire incident, multi agency ems incident, multi agency law incident, multi agency police incident,
        class of service, class of service resd, class of service busn, service resd, special response info,
        special address comment, verify location, uncertainty confidence, paging groups notified,
        dispatch received by unit, you are responding to, caller is on scene, caller on scene, caller is not on scene,
        first party, "1st party", second party, "2nd party", third party, "3rd party", fourth party, "4th party",
        "1st party caller", "2nd party caller", "3rd party caller", nature of call, type of structure, structure type,
        type of building, building type, type of vehicle, vehicle type, type of alarm, alarm type,
        pre arrival instructions, prearrival instructions, post dispatch instructions, pdis given, pais given,
        covid screen, covid screening, covid screen negative, covid screening negative, negative covid screen,
        negative covid screening, covid negative, negative covid, no covid symptoms, covid questions, use ppe,
        universal precautions, call transferred, transferred from, callback number, call back number, tower location,
        wireless phase, ems box]
  # Checklist items that are nearly always answered no. Skipped with the answer, they deny nothing that follows.
  - cue-words:
      role: boilerplate
      words: [weapons no, weapons none, hazards no, hazards none, hazardous materials no, hazardous materials none,
        hazmat involved no, hazmat involved none, priority symptoms no, priority symptoms none, weapons involved no,
        weapons involved none, covid symptoms no, covid symptoms none]
