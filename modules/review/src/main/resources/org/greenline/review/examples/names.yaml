# Common given names. One that is also an everyday word, such as "will" or "rose", is left out.
given: [aaron, abigail, adam, adrian, adriana, agnes, aiden, alan, albert, alberto, alejandra, alejandro, alex,
  alexander, alexandra, alexis, alfred, alfredo, alice, alicia, allen, allison, alvin, alyssa, amanda, amy, ana, andre,
  andrea, andres, andrew, andy, angela, angelica, anita, ann, anna, anne, annie, anthony, antonio, armando, arnold,
  arthur, arturo, ashley, audrey, barbara, barry, beatrice, becky, ben, benjamin, bernard, beth, betty, beverly, billy,
  bob, bobby, bonnie, brad, bradley, brandon, brenda, brian, brittany, bruce, bryan, caleb, calvin, carl, carla, carlos,
  carmen, carol, caroline, carolyn, carrie, catherine, cathy, cesar, chad, charles, charlie, charlotte, cheryl, chloe,
  chris, christina, christine, christopher, cindy, claire, clara, clarence, claudia, colleen, connie, craig, cynthia,
  dan, dana, daniel, danielle, danny, darlene, darrell, dave, david, debbie, deborah, debra, denise, dennis, derek,
  diana, diane, diego, dolores, donald, donna, doris, dorothy, doug, douglas, dustin, dylan, eddie, edith, edna,
  eduardo, edward, edwin, eileen, elaine, eleanor, elena, elijah, elizabeth, ellen, emily, emma, enrique, eric, erica,
  erin, ernest, ernesto, esther, ethan, ethel, eugene, eva, evelyn, felipe, fernando, florence, frances, francisco,
  fred, frederick, gabriel, gabriela, gail, gary, george, gerald, geraldine, gladys, glenn, gloria, gordon, greg,
  gregory, guadalupe, gustavo, hannah, harold, harry, heather, hector, helen, henry, herbert, howard, ian, irene, isaac,
  isabel, isabella, ivan, jackie, jacob, jacqueline, jaime, jake, james, jamie, jane, janet, janice, jared, jason,
  javier, jean, jeff, jeffrey, jennifer, jenny, jeremy, jerome, jesse, jessica, jill, jim, jimmy, joan, joanne, joe,
  joel, john, johnny, jon, jonathan, jordan, jorge, jose, joseph, josephine, josh, joshua, joyce, juan, juana, juanita,
  judith, judy, julia, julie, julio, justin, karen, karl, kate, katherine, kathleen, kathryn, kathy, katie, kayla,
  keith, kelly, ken, kenneth, kevin, kim, kimberly, kristen, kyle, larry, laura, lauren, lawrence, leo, leonard, leslie,
  leticia, liam, lillian, linda, lisa, lois, lori, lorraine, louis, louise, lucas, lucy, luis, luke, lupe, lydia, lynn,
  manuel, marcia, marco, marcos, marcus, margaret, margarita, maria, marie, marilyn, mario, marjorie, martha, martin,
  marvin, mary, matt, matthew, maureen, megan, melanie, melissa, melvin, michael, michelle, miguel, mike, mildred,
  monica, nancy, natalie, nathan, nicholas, nicole, noah, norma, norman, olivia, oscar, pablo, pam, pamela, patricia,
  patrick, paul, paula, pedro, peggy, pete, peter, phil, philip, phillip, phyllis, rachel, rafael, ralph, ramon, randy,
  raul, raymond, rebecca, regina, renee, ricardo, richard, rick, ricky, rita, robert, roberta, roberto, rodney, roger,
  ron, ronald, rosa, rosemary, roy, ruben, russell, ruth, ryan, sally, salvador, sam, samantha, samuel, sandra, sara,
  sarah, scott, sean, sergio, shannon, sharon, shawn, sheila, sherry, shirley, silvia, sofia, sophia, stacy, stanley,
  stephanie, stephen, steve, steven, susan, suzanne, sylvia, tammy, tara, ted, teresa, terry, thelma, theresa, thomas,
  tiffany, tim, timothy, tina, todd, tom, tommy, tony, tracy, travis, tyler, valerie, vanessa, veronica, vicki, victor,
  victoria, vincent, virginia, vivian, walter, wanda, warren, wayne, wendy, william, willie, yolanda, yvonne, zachary]
# Whatever follows one of these is a name.
titles: [mr, mrs, miss, mister]
# A word that the manual does not know is taken for a name after one of these, with or without "is".
people: [rp, caller, party, complainant, pt, patient, victim, resident, owner, tenant, driver, name, this, per, contact,
  ms, dr, doctor, nurse, officer, deputy, wife, husband, son, daughter, mother, mom, father, dad, brother, sister,
  grandmother, grandma, grandfather, grandpa, aunt, uncle, friend, girlfriend, boyfriend, roommate, neighbor, neighbour]
# What such a person does, which ends the name.
verbs: [says, said, states, sts, reports, advises, adv, advs, thinks, believes, sees, hears, smells, wants, needs, requests]
