Minimize
 obj: +0 open_1 +0 open_2 +0 open_3 +0 open_4 +0 open_5 +0 open_6 +0 open_7 +0 open_8
   +0 open_9 +0 open_10 +0 open_11 +0 open_12 +0 open_13 +0 open_14 +0 open_15 +0 open_16
   +0 open_17 +0 open_18 +0 open_19 +0 open_20 +0 open_21 +0 open_22 +0 open_23 +0 open_24
   +0 open_25 +0 open_26 +0 open_27 +0 open_28 +0 open_29 +0 open_30 +0 open_31 +0 open_32
   +0 open_33 +0 open_34 +0 open_35 +0 serve_1_from_1 +52 serve_1_from_2 +53 serve_1_from_3
   +85 serve_1_from_4 +78 serve_1_from_5 +77 serve_1_from_6 +74 serve_1_from_7 +80 serve_1_from_8
   +28 serve_1_from_9 +11 serve_1_from_10 +55 serve_1_from_11 +40 serve_1_from_12
   +70 serve_1_from_13 +51 serve_1_from_14 +25 serve_1_from_15 +84 serve_1_from_16
   +92 serve_1_from_17 +58 serve_1_from_18 +60 serve_1_from_19 +33 serve_1_from_20
   +89 serve_1_from_21 +66 serve_1_from_22 +53 serve_1_from_23 +56 serve_1_from_24
   +45 serve_1_from_25 +87 serve_1_from_26 +48 serve_1_from_27 +30 serve_1_from_28
   +44 serve_1_from_29 +26 serve_1_from_30 +83 serve_1_from_31 +57 serve_1_from_32
   +59 serve_1_from_33 +14 serve_1_from_34 +59 serve_1_from_35 +52 serve_2_from_1
   +0 serve_2_from_2 +9 serve_2_from_3 +49 serve_2_from_4 +62 serve_2_from_5 +78 serve_2_from_6
   +27 serve_2_from_7 +35 serve_2_from_8 +42 serve_2_from_9 +59 serve_2_from_10 +13 serve_2_from_11
   +48 serve_2_from_12 +18 serve_2_from_13 +22 serve_2_from_14 +33 serve_2_from_15
   +40 serve_2_from_16 +44 serve_2_from_17 +8 serve_2_from_18 +14 serve_2_from_19
   +36 serve_2_from_20 +38 serve_2_from_21 +19 serve_2_from_22 +65 serve_2_from_23
   +66 serve_2_from_24 +30 serve_2_from_25 +35 serve_2_from_26 +56 serve_2_from_27
   +58 serve_2_from_28 +43 serve_2_from_29 +78 serve_2_from_30 +73 serve_2_from_31
   +29 serve_2_from_32 +7 serve_2_from_33 +49 serve_2_from_34 +32 serve_2_from_35
   +53 serve_3_from_1 +9 serve_3_from_2 +0 serve_3_from_3 +57 serve_3_from_4 +72 serve_3_from_5
   +87 serve_3_from_6 +21 serve_3_from_7 +42 serve_3_from_8 +38 serve_3_from_9 +59 serve_3_from_10
   +4 serve_3_from_11 +56 serve_3_from_12 +17 serve_3_from_13 +31 serve_3_from_14
   +31 serve_3_from_15 +47 serve_3_from_16 +49 serve_3_from_17 +7 serve_3_from_18
   +22 serve_3_from_19 +32 serve_3_from_20 +40 serve_3_from_21 +13 serve_3_from_22
   +73 serve_3_from_23 +74 serve_3_from_24 +23 serve_3_from_25 +35 serve_3_from_26
   +63 serve_3_from_27 +64 serve_3_from_28 +51 serve_3_from_29 +80 serve_3_from_30
   +82 serve_3_from_31 +38 serve_3_from_32 +13 serve_3_from_33 +48 serve_3_from_34
   +23 serve_3_from_35 +85 serve_4_from_1 +49 serve_4_from_2 +57 serve_4_from_3 +0 serve_4_from_4
   +31 serve_4_from_5 +55 serve_4_from_6 +62 serve_4_from_7 +20 serve_4_from_8 +88 serve_4_from_9
   +95 serve_4_from_10 +61 serve_4_from_11 +53 serve_4_from_12 +51 serve_4_from_13
   +34 serve_4_from_14 +77 serve_4_from_15 +17 serve_4_from_16 +28 serve_4_from_17
   +52 serve_4_from_18 +35 serve_4_from_19 +84 serve_4_from_20 +41 serve_4_from_21
   +59 serve_4_from_22 +59 serve_4_from_23 +58 serve_4_from_24 +79 serve_4_from_25
   +48 serve_4_from_26 +53 serve_4_from_27 +71 serve_4_from_28 +46 serve_4_from_29
   +106 serve_4_from_30 +41 serve_4_from_31 +27 serve_4_from_32 +45 serve_4_from_33
   +89 serve_4_from_34 +80 serve_4_from_35 +78 serve_5_from_1 +62 serve_5_from_2
   +72 serve_5_from_3 +31 serve_5_from_4 +0 serve_5_from_5 +24 serve_5_from_6 +84 serve_5_from_7
   +48 serve_5_from_8 +90 serve_5_from_9 +89 serve_5_from_10 +76 serve_5_from_11
   +38 serve_5_from_12 +72 serve_5_from_13 +41 serve_5_from_14 +79 serve_5_from_15
   +46 serve_5_from_16 +59 serve_5_from_17 +68 serve_5_from_18 +52 serve_5_from_19
   +89 serve_5_from_20 +70 serve_5_from_21 +79 serve_5_from_22 +35 serve_5_from_23
   +32 serve_5_from_24 +89 serve_5_from_25 +75 serve_5_from_26 +32 serve_5_from_27
   +55 serve_5_from_28 +34 serve_5_from_29 +92 serve_5_from_30 +11 serve_5_from_31
   +33 serve_5_from_32 +62 serve_5_from_33 +87 serve_5_from_34 +95 serve_5_from_35
   +77 serve_6_from_1 +78 serve_6_from_2 +87 serve_6_from_3 +55 serve_6_from_4 +24 serve_6_from_5
   +0 serve_6_from_6 +102 serve_6_from_7 +71 serve_6_from_8 +96 serve_6_from_9 +87 serve_6_from_10
   +91 serve_6_from_11 +38 serve_6_from_12 +91 serve_6_from_13 +56 serve_6_from_14
   +86 serve_6_from_15 +70 serve_6_from_16 +83 serve_6_from_17 +85 serve_6_from_18
   +70 serve_6_from_19 +97 serve_6_from_20 +92 serve_6_from_21 +96 serve_6_from_22
   +24 serve_6_from_23 +21 serve_6_from_24 +100 serve_6_from_25 +97 serve_6_from_26
   +29 serve_6_from_27 +48 serve_6_from_28 +38 serve_6_from_29 +85 serve_6_from_30
   +17 serve_6_from_31 +50 serve_6_from_32 +80 serve_6_from_33 +89 serve_6_from_34
   +108 serve_6_from_35 +74 serve_7_from_1 +27 serve_7_from_2 +21 serve_7_from_3
   +62 serve_7_from_4 +84 serve_7_from_5 +102 serve_7_from_6 +0 serve_7_from_7 +42 serve_7_from_8
   +56 serve_7_from_9 +79 serve_7_from_10 +18 serve_7_from_11 +75 serve_7_from_12
   +11 serve_7_from_13 +46 serve_7_from_14 +51 serve_7_from_15 +47 serve_7_from_16
   +43 serve_7_from_17 +19 serve_7_from_18 +32 serve_7_from_19 +49 serve_7_from_20
   +30 serve_7_from_21 +8 serve_7_from_22 +91 serve_7_from_23 +92 serve_7_from_24
   +37 serve_7_from_25 +22 serve_7_from_26 +82 serve_7_from_27 +85 serve_7_from_28
   +70 serve_7_from_29 +101 serve_7_from_30 +95 serve_7_from_31 +52 serve_7_from_32
   +23 serve_7_from_33 +68 serve_7_from_34 +27 serve_7_from_35 +80 serve_8_from_1
   +35 serve_8_from_2 +42 serve_8_from_3 +20 serve_8_from_4 +48 serve_8_from_5 +71 serve_8_from_6
   +42 serve_8_from_7 +0 serve_8_from_8 +77 serve_8_from_9 +90 serve_8_from_10 +44 serve_8_from_11
   +58 serve_8_from_12 +32 serve_8_from_13 +29 serve_8_from_14 +67 serve_8_from_15
   +5 serve_8_from_16 +13 serve_8_from_17 +35 serve_8_from_18 +21 serve_8_from_19
   +72 serve_8_from_20 +21 serve_8_from_21 +40 serve_8_from_22 +69 serve_8_from_23
   +68 serve_8_from_24 +65 serve_8_from_25 +27 serve_8_from_26 +61 serve_8_from_27
   +74 serve_8_from_28 +51 serve_8_from_29 +104 serve_8_from_30 +59 serve_8_from_31
   +27 serve_8_from_32 +29 serve_8_from_33 +81 serve_8_from_34 +63 serve_8_from_35
   +28 serve_9_from_1 +42 serve_9_from_2 +38 serve_9_from_3 +88 serve_9_from_4 +90 serve_9_from_5
   +96 serve_9_from_6 +56 serve_9_from_7 +77 serve_9_from_8 +0 serve_9_from_9 +27 serve_9_from_10
   +39 serve_9_from_11 +58 serve_9_from_12 +56 serve_9_from_13 +54 serve_9_from_14
   +11 serve_9_from_15 +81 serve_9_from_16 +86 serve_9_from_17 +45 serve_9_from_18
   +55 serve_9_from_19 +7 serve_9_from_20 +79 serve_9_from_21 +49 serve_9_from_22
   +75 serve_9_from_23 +77 serve_9_from_24 +20 serve_9_from_25 +74 serve_9_from_26
   +68 serve_9_from_27 +55 serve_9_from_28 +59 serve_9_from_29 +51 serve_9_from_30
   +99 serve_9_from_31 +62 serve_9_from_32 +49 serve_9_from_33 +15 serve_9_from_34
   +34 serve_9_from_35 +11 serve_10_from_1 +59 serve_10_from_2 +59 serve_10_from_3
   +95 serve_10_from_4 +89 serve_10_from_5 +87 serve_10_from_6 +79 serve_10_from_7
   +90 serve_10_from_8 +27 serve_10_from_9 +0 serve_10_from_10 +61 serve_10_from_11
   +51 serve_10_from_12 +76 serve_10_from_13 +61 serve_10_from_14 +28 serve_10_from_15
   +93 serve_10_from_16 +101 serve_10_from_17 +65 serve_10_from_18 +69 serve_10_from_19
   +33 serve_10_from_20 +97 serve_10_from_21 +72 serve_10_from_22 +63 serve_10_from_23
   +66 serve_10_from_24 +46 serve_10_from_25 +94 serve_10_from_26 +59 serve_10_from_27
   +39 serve_10_from_28 +55 serve_10_from_29 +24 serve_10_from_30 +94 serve_10_from_31
   +68 serve_10_from_32 +67 serve_10_from_33 +12 serve_10_from_34 +61 serve_10_from_35
   +55 serve_11_from_1 +13 serve_11_from_2 +4 serve_11_from_3 +61 serve_11_from_4
   +76 serve_11_from_5 +91 serve_11_from_6 +18 serve_11_from_7 +44 serve_11_from_8
   +39 serve_11_from_9 +61 serve_11_from_10 +0 serve_11_from_11 +60 serve_11_from_12
   +17 serve_11_from_13 +35 serve_11_from_14 +32 serve_11_from_15 +49 serve_11_from_16
   +50 serve_11_from_17 +9 serve_11_from_18 +25 serve_11_from_19 +32 serve_11_from_20
   +40 serve_11_from_21 +10 serve_11_from_22 +77 serve_11_from_23 +78 serve_11_from_24
   +21 serve_11_from_25 +34 serve_11_from_26 +68 serve_11_from_27 +68 serve_11_from_28
   +56 serve_11_from_29 +82 serve_11_from_30 +87 serve_11_from_31 +43 serve_11_from_32
   +15 serve_11_from_33 +49 serve_11_from_34 +19 serve_11_from_35 +40 serve_12_from_1
   +48 serve_12_from_2 +56 serve_12_from_3 +53 serve_12_from_4 +38 serve_12_from_5
   +38 serve_12_from_6 +75 serve_12_from_7 +58 serve_12_from_8 +58 serve_12_from_9
   +51 serve_12_from_10 +60 serve_12_from_11 +0 serve_12_from_12 +66 serve_12_from_13
   +31 serve_12_from_14 +48 serve_12_from_15 +60 serve_12_from_16 +72 serve_12_from_17
   +56 serve_12_from_18 +46 serve_12_from_19 +59 serve_12_from_20 +75 serve_12_from_21
   +67 serve_12_from_22 +17 serve_12_from_23 +19 serve_12_from_24 +64 serve_12_from_25
   +77 serve_12_from_26 +9 serve_12_from_27 +18 serve_12_from_28 +7 serve_12_from_29
   +54 serve_12_from_30 +43 serve_12_from_31 +31 serve_12_from_32 +53 serve_12_from_33
   +51 serve_12_from_34 +74 serve_12_from_35 +70 serve_13_from_1 +18 serve_13_from_2
   +17 serve_13_from_3 +51 serve_13_from_4 +72 serve_13_from_5 +91 serve_13_from_6
   +11 serve_13_from_7 +32 serve_13_from_8 +56 serve_13_from_9 +76 serve_13_from_10
   +17 serve_13_from_11 +66 serve_13_from_12 +0 serve_13_from_13 +35 serve_13_from_14
   +48 serve_13_from_15 +37 serve_13_from_16 +35 serve_13_from_17 +11 serve_13_from_18
   +21 serve_13_from_19 +49 serve_13_from_20 +24 serve_13_from_21 +9 serve_13_from_22
   +81 serve_13_from_23 +82 serve_13_from_24 +38 serve_13_from_25 +18 serve_13_from_26
   +72 serve_13_from_27 +77 serve_13_from_28 +60 serve_13_from_29 +96 serve_13_from_30
   +84 serve_13_from_31 +41 serve_13_from_32 +13 serve_13_from_33 +65 serve_13_from_34
   +33 serve_13_from_35 +51 serve_14_from_1 +22 serve_14_from_2 +31 serve_14_from_3
   +34 serve_14_from_4 +41 serve_14_from_5 +56 serve_14_from_6 +46 serve_14_from_7
   +29 serve_14_from_8 +54 serve_14_from_9 +61 serve_14_from_10 +35 serve_14_from_11
   +31 serve_14_from_12 +35 serve_14_from_13 +0 serve_14_from_14 +43 serve_14_from_15
   +32 serve_14_from_16 +42 serve_14_from_17 +28 serve_14_from_18 +15 serve_14_from_19
   +50 serve_14_from_20 +44 serve_14_from_21 +39 serve_14_from_22 +46 serve_14_from_23
   +46 serve_14_from_24 +48 serve_14_from_25 +45 serve_14_from_26 +37 serve_14_from_27
   +46 serve_14_from_28 +25 serve_14_from_29 +75 serve_14_from_30 +51 serve_14_from_31
   +8 serve_14_from_32 +23 serve_14_from_33 +55 serve_14_from_34 +53 serve_14_from_35
   +25 serve_15_from_1 +33 serve_15_from_2 +31 serve_15_from_3 +77 serve_15_from_4
   +79 serve_15_from_5 +86 serve_15_from_6 +51 serve_15_from_7 +67 serve_15_from_8
   +11 serve_15_from_9 +28 serve_15_from_10 +32 serve_15_from_11 +48 serve_15_from_12
   +48 serve_15_from_13 +43 serve_15_from_14 +0 serve_15_from_15 +71 serve_15_from_16
   +76 serve_15_from_17 +37 serve_15_from_18 +45 serve_15_from_19 +10 serve_15_from_20
   +71 serve_15_from_21 +43 serve_15_from_22 +65 serve_15_from_23 +67 serve_15_from_24
   +20 serve_15_from_25 +66 serve_15_from_26 +58 serve_15_from_27 +47 serve_15_from_28
   +48 serve_15_from_29 +51 serve_15_from_30 +88 serve_15_from_31 +51 serve_15_from_32
   +40 serve_15_from_33 +17 serve_15_from_34 +34 serve_15_from_35 +84 serve_16_from_1
   +40 serve_16_from_2 +47 serve_16_from_3 +17 serve_16_from_4 +46 serve_16_from_5
   +70 serve_16_from_6 +47 serve_16_from_7 +5 serve_16_from_8 +81 serve_16_from_9
   +93 serve_16_from_10 +49 serve_16_from_11 +60 serve_16_from_12 +37 serve_16_from_13
   +32 serve_16_from_14 +71 serve_16_from_15 +0 serve_16_from_16 +13 serve_16_from_17
   +40 serve_16_from_18 +26 serve_16_from_19 +76 serve_16_from_20 +24 serve_16_from_21
   +45 serve_16_from_22 +69 serve_16_from_23 +68 serve_16_from_24 +70 serve_16_from_25
   +31 serve_16_from_26 +62 serve_16_from_27 +77 serve_16_from_28 +53 serve_16_from_29
   +108 serve_16_from_30 +57 serve_16_from_31 +29 serve_16_from_32 +34 serve_16_from_33
   +86 serve_16_from_34 +68 serve_16_from_35 +92 serve_17_from_1 +44 serve_17_from_2
   +49 serve_17_from_3 +28 serve_17_from_4 +59 serve_17_from_5 +83 serve_17_from_6
   +43 serve_17_from_7 +13 serve_17_from_8 +86 serve_17_from_9 +101 serve_17_from_10
   +50 serve_17_from_11 +72 serve_17_from_12 +35 serve_17_from_13 +42 serve_17_from_14
   +76 serve_17_from_15 +13 serve_17_from_16 +0 serve_17_from_17 +41 serve_17_from_18
   +32 serve_17_from_19 +80 serve_17_from_20 +15 serve_17_from_21 +44 serve_17_from_22
   +82 serve_17_from_23 +81 serve_17_from_24 +72 serve_17_from_25 +23 serve_17_from_26
   +74 serve_17_from_27 +88 serve_17_from_28 +64 serve_17_from_29 +117 serve_17_from_30
   +69 serve_17_from_31 +40 serve_17_from_32 +36 serve_17_from_33 +92 serve_17_from_34
   +68 serve_17_from_35 +58 serve_18_from_1 +8 serve_18_from_2 +7 serve_18_from_3
   +52 serve_18_from_4 +68 serve_18_from_5 +85 serve_18_from_6 +19 serve_18_from_7
   +35 serve_18_from_8 +45 serve_18_from_9 +65 serve_18_from_10 +9 serve_18_from_11
   +56 serve_18_from_12 +11 serve_18_from_13 +28 serve_18_from_14 +37 serve_18_from_15
   +40 serve_18_from_16 +41 serve_18_from_17 +0 serve_18_from_18 +17 serve_18_from_19
   +39 serve_18_from_20 +33 serve_18_from_21 +11 serve_18_from_22 +73 serve_18_from_23
   +73 serve_18_from_24 +30 serve_18_from_25 +29 serve_18_from_26 +63 serve_18_from_27
   +66 serve_18_from_28 +51 serve_18_from_29 +85 serve_18_from_30 +79 serve_18_from_31
   +35 serve_18_from_32 +6 serve_18_from_33 +54 serve_18_from_34 +28 serve_18_from_35
   +60 serve_19_from_1 +14 serve_19_from_2 +22 serve_19_from_3 +35 serve_19_from_4
   +52 serve_19_from_5 +70 serve_19_from_6 +32 serve_19_from_7 +21 serve_19_from_8
   +55 serve_19_from_9 +69 serve_19_from_10 +25 serve_19_from_11 +46 serve_19_from_12
   +21 serve_19_from_13 +15 serve_19_from_14 +45 serve_19_from_15 +26 serve_19_from_16
   +32 serve_19_from_17 +17 serve_19_from_18 +0 serve_19_from_19 +50 serve_19_from_20
   +30 serve_19_from_21 +27 serve_19_from_22 +61 serve_19_from_23 +61 serve_19_from_24
   +44 serve_19_from_25 +30 serve_19_from_26 +52 serve_19_from_27 +59 serve_19_from_28
   +40 serve_19_from_29 +85 serve_19_from_30 +63 serve_19_from_31 +19 serve_19_from_32
   +10 serve_19_from_33 +60 serve_19_from_34 +45 serve_19_from_35 +33 serve_20_from_1
   +36 serve_20_from_2 +32 serve_20_from_3 +84 serve_20_from_4 +89 serve_20_from_5
   +97 serve_20_from_6 +49 serve_20_from_7 +72 serve_20_from_8 +7 serve_20_from_9
   +33 serve_20_from_10 +32 serve_20_from_11 +59 serve_20_from_12 +49 serve_20_from_13
   +50 serve_20_from_14 +10 serve_20_from_15 +76 serve_20_from_16 +80 serve_20_from_17
   +39 serve_20_from_18 +50 serve_20_from_19 +0 serve_20_from_20 +72 serve_20_from_21
   +42 serve_20_from_22 +76 serve_20_from_23 +78 serve_20_from_24 +13 serve_20_from_25
   +67 serve_20_from_26 +68 serve_20_from_27 +57 serve_20_from_28 +58 serve_20_from_29
   +57 serve_20_from_30 +97 serve_20_from_31 +59 serve_20_from_32 +43 serve_20_from_33
   +21 serve_20_from_34 +27 serve_20_from_35 +89 serve_21_from_1 +38 serve_21_from_2
   +40 serve_21_from_3 +41 serve_21_from_4 +70 serve_21_from_5 +92 serve_21_from_6
   +30 serve_21_from_7 +21 serve_21_from_8 +79 serve_21_from_9 +97 serve_21_from_10
   +40 serve_21_from_11 +75 serve_21_from_12 +24 serve_21_from_13 +44 serve_21_from_14
   +71 serve_21_from_15 +24 serve_21_from_16 +15 serve_21_from_17 +33 serve_21_from_18
   +30 serve_21_from_19 +72 serve_21_from_20 +0 serve_21_from_21 +32 serve_21_from_22
   +88 serve_21_from_23 +88 serve_21_from_24 +62 serve_21_from_25 +8 serve_21_from_26
   +80 serve_21_from_27 +90 serve_21_from_28 +69 serve_21_from_29 +115 serve_21_from_30
   +81 serve_21_from_31 +45 serve_21_from_32 +30 serve_21_from_33 +87 serve_21_from_34
   +56 serve_21_from_35 +66 serve_22_from_1 +19 serve_22_from_2 +13 serve_22_from_3
   +59 serve_22_from_4 +79 serve_22_from_5 +96 serve_22_from_6 +8 serve_22_from_7
   +40 serve_22_from_8 +49 serve_22_from_9 +72 serve_22_from_10 +10 serve_22_from_11
   +67 serve_22_from_12 +9 serve_22_from_13 +39 serve_22_from_14 +43 serve_22_from_15
   +45 serve_22_from_16 +44 serve_22_from_17 +11 serve_22_from_18 +27 serve_22_from_19
   +42 serve_22_from_20 +32 serve_22_from_21 +0 serve_22_from_22 +84 serve_22_from_23
   +85 serve_22_from_24 +30 serve_22_from_25 +25 serve_22_from_26 +75 serve_22_from_27
   +77 serve_22_from_28 +62 serve_22_from_29 +93 serve_22_from_30 +90 serve_22_from_31
   +46 serve_22_from_32 +16 serve_22_from_33 +60 serve_22_from_34 +24 serve_22_from_35
   +53 serve_23_from_1 +65 serve_23_from_2 +73 serve_23_from_3 +59 serve_23_from_4
   +35 serve_23_from_5 +24 serve_23_from_6 +91 serve_23_from_7 +69 serve_23_from_8
   +75 serve_23_from_9 +63 serve_23_from_10 +77 serve_23_from_11 +17 serve_23_from_12
   +81 serve_23_from_13 +46 serve_23_from_14 +65 serve_23_from_15 +69 serve_23_from_16
   +82 serve_23_from_17 +73 serve_23_from_18 +61 serve_23_from_19 +76 serve_23_from_20
   +88 serve_23_from_21 +84 serve_23_from_22 +0 serve_23_from_23 +3 serve_23_from_24
   +81 serve_23_from_25 +91 serve_23_from_26 +9 serve_23_from_27 +24 serve_23_from_28
   +21 serve_23_from_29 +61 serve_23_from_30 +35 serve_23_from_31 +43 serve_23_from_32
   +68 serve_23_from_33 +66 serve_23_from_34 +92 serve_23_from_35 +56 serve_24_from_1
   +66 serve_24_from_2 +74 serve_24_from_3 +58 serve_24_from_4 +32 serve_24_from_5
   +21 serve_24_from_6 +92 serve_24_from_7 +68 serve_24_from_8 +77 serve_24_from_9
   +66 serve_24_from_10 +78 serve_24_from_11 +19 serve_24_from_12 +82 serve_24_from_13
   +46 serve_24_from_14 +67 serve_24_from_15 +68 serve_24_from_16 +81 serve_24_from_17
   +73 serve_24_from_18 +61 serve_24_from_19 +78 serve_24_from_20 +88 serve_24_from_21
   +85 serve_24_from_22 +3 serve_24_from_23 +0 serve_24_from_24 +83 serve_24_from_25
   +91 serve_24_from_26 +10 serve_24_from_27 +27 serve_24_from_28 +22 serve_24_from_29
   +64 serve_24_from_30 +32 serve_24_from_31 +43 serve_24_from_32 +69 serve_24_from_33
   +68 serve_24_from_34 +93 serve_24_from_35 +45 serve_25_from_1 +30 serve_25_from_2
   +23 serve_25_from_3 +79 serve_25_from_4 +89 serve_25_from_5 +100 serve_25_from_6
   +37 serve_25_from_7 +65 serve_25_from_8 +20 serve_25_from_9 +46 serve_25_from_10
   +21 serve_25_from_11 +64 serve_25_from_12 +38 serve_25_from_13 +48 serve_25_from_14
   +20 serve_25_from_15 +70 serve_25_from_16 +72 serve_25_from_17 +30 serve_25_from_18
   +44 serve_25_from_19 +13 serve_25_from_20 +62 serve_25_from_21 +30 serve_25_from_22
   +81 serve_25_from_23 +83 serve_25_from_24 +0 serve_25_from_25 +56 serve_25_from_26
   +73 serve_25_from_27 +66 serve_25_from_28 +62 serve_25_from_29 +70 serve_25_from_30
   +99 serve_25_from_31 +57 serve_25_from_32 +36 serve_25_from_33 +34 serve_25_from_34
   +14 serve_25_from_35 +87 serve_26_from_1 +35 serve_26_from_2 +35 serve_26_from_3
   +48 serve_26_from_4 +75 serve_26_from_5 +97 serve_26_from_6 +22 serve_26_from_7
   +27 serve_26_from_8 +74 serve_26_from_9 +94 serve_26_from_10 +34 serve_26_from_11
   +77 serve_26_from_12 +18 serve_26_from_13 +45 serve_26_from_14 +66 serve_26_from_15
   +31 serve_26_from_16 +23 serve_26_from_17 +29 serve_26_from_18 +30 serve_26_from_19
   +67 serve_26_from_20 +8 serve_26_from_21 +25 serve_26_from_22 +91 serve_26_from_23
   +91 serve_26_from_24 +56 serve_26_from_25 +0 serve_26_from_26 +82 serve_26_from_27
   +90 serve_26_from_28 +70 serve_26_from_29 +113 serve_26_from_30 +86 serve_26_from_31
   +48 serve_26_from_32 +27 serve_26_from_33 +83 serve_26_from_34 +49 serve_26_from_35
   +48 serve_27_from_1 +56 serve_27_from_2 +63 serve_27_from_3 +53 serve_27_from_4
   +32 serve_27_from_5 +29 serve_27_from_6 +82 serve_27_from_7 +61 serve_27_from_8
   +68 serve_27_from_9 +59 serve_27_from_10 +68 serve_27_from_11 +9 serve_27_from_12
   +72 serve_27_from_13 +37 serve_27_from_14 +58 serve_27_from_15 +62 serve_27_from_16
   +74 serve_27_from_17 +63 serve_27_from_18 +52 serve_27_from_19 +68 serve_27_from_20
   +80 serve_27_from_21 +75 serve_27_from_22 +9 serve_27_from_23 +10 serve_27_from_24
   +73 serve_27_from_25 +82 serve_27_from_26 +0 serve_27_from_27 +22 serve_27_from_28
   +12 serve_27_from_29 +60 serve_27_from_30 +36 serve_27_from_31 +34 serve_27_from_32
   +59 serve_27_from_33 +60 serve_27_from_34 +83 serve_27_from_35 +30 serve_28_from_1
   +58 serve_28_from_2 +64 serve_28_from_3 +71 serve_28_from_4 +55 serve_28_from_5
   +48 serve_28_from_6 +85 serve_28_from_7 +74 serve_28_from_8 +55 serve_28_from_9
   +39 serve_28_from_10 +68 serve_28_from_11 +18 serve_28_from_12 +77 serve_28_from_13
   +46 serve_28_from_14 +47 serve_28_from_15 +77 serve_28_from_16 +88 serve_28_from_17
   +66 serve_28_from_18 +59 serve_28_from_19 +57 serve_28_from_20 +90 serve_28_from_21
   +77 serve_28_from_22 +24 serve_28_from_23 +27 serve_28_from_24 +66 serve_28_from_25
   +90 serve_28_from_26 +22 serve_28_from_27 +0 serve_28_from_28 +24 serve_28_from_29
   +37 serve_28_from_30 +58 serve_28_from_31 +47 serve_28_from_32 +64 serve_28_from_33
   +43 serve_28_from_34 +78 serve_28_from_35 +44 serve_29_from_1 +43 serve_29_from_2
   +51 serve_29_from_3 +46 serve_29_from_4 +34 serve_29_from_5 +38 serve_29_from_6
   +70 serve_29_from_7 +51 serve_29_from_8 +59 serve_29_from_9 +55 serve_29_from_10
   +56 serve_29_from_11 +7 serve_29_from_12 +60 serve_29_from_13 +25 serve_29_from_14
   +48 serve_29_from_15 +53 serve_29_from_16 +64 serve_29_from_17 +51 serve_29_from_18
   +40 serve_29_from_19 +58 serve_29_from_20 +69 serve_29_from_21 +62 serve_29_from_22
   +21 serve_29_from_23 +22 serve_29_from_24 +62 serve_29_from_25 +70 serve_29_from_26
   +12 serve_29_from_27 +24 serve_29_from_28 +0 serve_29_from_29 +60 serve_29_from_30
   +40 serve_29_from_31 +24 serve_29_from_32 +47 serve_29_from_33 +53 serve_29_from_34
   +71 serve_29_from_35 +26 serve_30_from_1 +78 serve_30_from_2 +80 serve_30_from_3
   +106 serve_30_from_4 +92 serve_30_from_5 +85 serve_30_from_6 +101 serve_30_from_7
   +104 serve_30_from_8 +51 serve_30_from_9 +24 serve_30_from_10 +82 serve_30_from_11
   +54 serve_30_from_12 +96 serve_30_from_13 +75 serve_30_from_14 +51 serve_30_from_15
   +108 serve_30_from_16 +117 serve_30_from_17 +85 serve_30_from_18 +85 serve_30_from_19
   +57 serve_30_from_20 +115 serve_30_from_21 +93 serve_30_from_22 +61 serve_30_from_23
   +64 serve_30_from_24 +70 serve_30_from_25 +113 serve_30_from_26 +60 serve_30_from_27
   +37 serve_30_from_28 +60 serve_30_from_29 +0 serve_30_from_30 +95 serve_30_from_31
   +79 serve_30_from_32 +86 serve_30_from_33 +36 serve_30_from_34 +84 serve_30_from_35
   +83 serve_31_from_1 +73 serve_31_from_2 +82 serve_31_from_3 +41 serve_31_from_4
   +11 serve_31_from_5 +17 serve_31_from_6 +95 serve_31_from_7 +59 serve_31_from_8
   +99 serve_31_from_9 +94 serve_31_from_10 +87 serve_31_from_11 +43 serve_31_from_12
   +84 serve_31_from_13 +51 serve_31_from_14 +88 serve_31_from_15 +57 serve_31_from_16
   +69 serve_31_from_17 +79 serve_31_from_18 +63 serve_31_from_19 +97 serve_31_from_20
   +81 serve_31_from_21 +90 serve_31_from_22 +35 serve_31_from_23 +32 serve_31_from_24
   +99 serve_31_from_25 +86 serve_31_from_26 +36 serve_31_from_27 +58 serve_31_from_28
   +40 serve_31_from_29 +95 serve_31_from_30 +0 serve_31_from_31 +43 serve_31_from_32
   +73 serve_31_from_33 +94 serve_31_from_34 +105 serve_31_from_35 +57 serve_32_from_1
   +29 serve_32_from_2 +38 serve_32_from_3 +27 serve_32_from_4 +33 serve_32_from_5
   +50 serve_32_from_6 +52 serve_32_from_7 +27 serve_32_from_8 +62 serve_32_from_9
   +68 serve_32_from_10 +43 serve_32_from_11 +31 serve_32_from_12 +41 serve_32_from_13
   +8 serve_32_from_14 +51 serve_32_from_15 +29 serve_32_from_16 +40 serve_32_from_17
   +35 serve_32_from_18 +19 serve_32_from_19 +59 serve_32_from_20 +45 serve_32_from_21
   +46 serve_32_from_22 +43 serve_32_from_23 +43 serve_32_from_24 +57 serve_32_from_25
   +48 serve_32_from_26 +34 serve_32_from_27 +47 serve_32_from_28 +24 serve_32_from_29
   +79 serve_32_from_30 +43 serve_32_from_31 +0 serve_32_from_32 +29 serve_32_from_33
   +62 serve_32_from_34 +62 serve_32_from_35 +59 serve_33_from_1 +7 serve_33_from_2
   +13 serve_33_from_3 +45 serve_33_from_4 +62 serve_33_from_5 +80 serve_33_from_6
   +23 serve_33_from_7 +29 serve_33_from_8 +49 serve_33_from_9 +67 serve_33_from_10
   +15 serve_33_from_11 +53 serve_33_from_12 +13 serve_33_from_13 +23 serve_33_from_14
   +40 serve_33_from_15 +34 serve_33_from_16 +36 serve_33_from_17 +6 serve_33_from_18
   +10 serve_33_from_19 +43 serve_33_from_20 +30 serve_33_from_21 +16 serve_33_from_22
   +68 serve_33_from_23 +69 serve_33_from_24 +36 serve_33_from_25 +27 serve_33_from_26
   +59 serve_33_from_27 +64 serve_33_from_28 +47 serve_33_from_29 +86 serve_33_from_30
   +73 serve_33_from_31 +29 serve_33_from_32 +0 serve_33_from_33 +57 serve_33_from_34
   +35 serve_33_from_35 +14 serve_34_from_1 +49 serve_34_from_2 +48 serve_34_from_3
   +89 serve_34_from_4 +87 serve_34_from_5 +89 serve_34_from_6 +68 serve_34_from_7
   +81 serve_34_from_8 +15 serve_34_from_9 +12 serve_34_from_10 +49 serve_34_from_11
   +51 serve_34_from_12 +65 serve_34_from_13 +55 serve_34_from_14 +17 serve_34_from_15
   +86 serve_34_from_16 +92 serve_34_from_17 +54 serve_34_from_18 +60 serve_34_from_19
   +21 serve_34_from_20 +87 serve_34_from_21 +60 serve_34_from_22 +66 serve_34_from_23
   +68 serve_34_from_24 +34 serve_34_from_25 +83 serve_34_from_26 +60 serve_34_from_27
   +43 serve_34_from_28 +53 serve_34_from_29 +36 serve_34_from_30 +94 serve_34_from_31
   +62 serve_34_from_32 +57 serve_34_from_33 +0 serve_34_from_34 +48 serve_34_from_35
   +59 serve_35_from_1 +32 serve_35_from_2 +23 serve_35_from_3 +80 serve_35_from_4
   +95 serve_35_from_5 +108 serve_35_from_6 +27 serve_35_from_7 +63 serve_35_from_8
   +34 serve_35_from_9 +61 serve_35_from_10 +19 serve_35_from_11 +74 serve_35_from_12
   +33 serve_35_from_13 +53 serve_35_from_14 +34 serve_35_from_15 +68 serve_35_from_16
   +68 serve_35_from_17 +28 serve_35_from_18 +45 serve_35_from_19 +27 serve_35_from_20
   +56 serve_35_from_21 +24 serve_35_from_22 +92 serve_35_from_23 +93 serve_35_from_24
   +14 serve_35_from_25 +49 serve_35_from_26 +83 serve_35_from_27 +78 serve_35_from_28
   +71 serve_35_from_29 +84 serve_35_from_30 +105 serve_35_from_31 +62 serve_35_from_32
   +35 serve_35_from_33 +48 serve_35_from_34 +0 serve_35_from_35
Subject To
 customer_1: +1 serve_1_from_1 +1 serve_1_from_2 +1 serve_1_from_3 +1 serve_1_from_4
   +1 serve_1_from_5 +1 serve_1_from_6 +1 serve_1_from_7 +1 serve_1_from_8 +1 serve_1_from_9
   +1 serve_1_from_10 +1 serve_1_from_11 +1 serve_1_from_12 +1 serve_1_from_13 +1 serve_1_from_14
   +1 serve_1_from_15 +1 serve_1_from_16 +1 serve_1_from_17 +1 serve_1_from_18 +1 serve_1_from_19
   +1 serve_1_from_20 +1 serve_1_from_21 +1 serve_1_from_22 +1 serve_1_from_23 +1 serve_1_from_24
   +1 serve_1_from_25 +1 serve_1_from_26 +1 serve_1_from_27 +1 serve_1_from_28 +1 serve_1_from_29
   +1 serve_1_from_30 +1 serve_1_from_31 +1 serve_1_from_32 +1 serve_1_from_33 +1 serve_1_from_34
   +1 serve_1_from_35 = 1
 customer_2: +1 serve_2_from_1 +1 serve_2_from_2 +1 serve_2_from_3 +1 serve_2_from_4
   +1 serve_2_from_5 +1 serve_2_from_6 +1 serve_2_from_7 +1 serve_2_from_8 +1 serve_2_from_9
   +1 serve_2_from_10 +1 serve_2_from_11 +1 serve_2_from_12 +1 serve_2_from_13 +1 serve_2_from_14
   +1 serve_2_from_15 +1 serve_2_from_16 +1 serve_2_from_17 +1 serve_2_from_18 +1 serve_2_from_19
   +1 serve_2_from_20 +1 serve_2_from_21 +1 serve_2_from_22 +1 serve_2_from_23 +1 serve_2_from_24
   +1 serve_2_from_25 +1 serve_2_from_26 +1 serve_2_from_27 +1 serve_2_from_28 +1 serve_2_from_29
   +1 serve_2_from_30 +1 serve_2_from_31 +1 serve_2_from_32 +1 serve_2_from_33 +1 serve_2_from_34
   +1 serve_2_from_35 = 1
 customer_3: +1 serve_3_from_1 +1 serve_3_from_2 +1 serve_3_from_3 +1 serve_3_from_4
   +1 serve_3_from_5 +1 serve_3_from_6 +1 serve_3_from_7 +1 serve_3_from_8 +1 serve_3_from_9
   +1 serve_3_from_10 +1 serve_3_from_11 +1 serve_3_from_12 +1 serve_3_from_13 +1 serve_3_from_14
   +1 serve_3_from_15 +1 serve_3_from_16 +1 serve_3_from_17 +1 serve_3_from_18 +1 serve_3_from_19
   +1 serve_3_from_20 +1 serve_3_from_21 +1 serve_3_from_22 +1 serve_3_from_23 +1 serve_3_from_24
   +1 serve_3_from_25 +1 serve_3_from_26 +1 serve_3_from_27 +1 serve_3_from_28 +1 serve_3_from_29
   +1 serve_3_from_30 +1 serve_3_from_31 +1 serve_3_from_32 +1 serve_3_from_33 +1 serve_3_from_34
   +1 serve_3_from_35 = 1
 customer_4: +1 serve_4_from_1 +1 serve_4_from_2 +1 serve_4_from_3 +1 serve_4_from_4
   +1 serve_4_from_5 +1 serve_4_from_6 +1 serve_4_from_7 +1 serve_4_from_8 +1 serve_4_from_9
   +1 serve_4_from_10 +1 serve_4_from_11 +1 serve_4_from_12 +1 serve_4_from_13 +1 serve_4_from_14
   +1 serve_4_from_15 +1 serve_4_from_16 +1 serve_4_from_17 +1 serve_4_from_18 +1 serve_4_from_19
   +1 serve_4_from_20 +1 serve_4_from_21 +1 serve_4_from_22 +1 serve_4_from_23 +1 serve_4_from_24
   +1 serve_4_from_25 +1 serve_4_from_26 +1 serve_4_from_27 +1 serve_4_from_28 +1 serve_4_from_29
   +1 serve_4_from_30 +1 serve_4_from_31 +1 serve_4_from_32 +1 serve_4_from_33 +1 serve_4_from_34
   +1 serve_4_from_35 = 1
 customer_5: +1 serve_5_from_1 +1 serve_5_from_2 +1 serve_5_from_3 +1 serve_5_from_4
   +1 serve_5_from_5 +1 serve_5_from_6 +1 serve_5_from_7 +1 serve_5_from_8 +1 serve_5_from_9
   +1 serve_5_from_10 +1 serve_5_from_11 +1 serve_5_from_12 +1 serve_5_from_13 +1 serve_5_from_14
   +1 serve_5_from_15 +1 serve_5_from_16 +1 serve_5_from_17 +1 serve_5_from_18 +1 serve_5_from_19
   +1 serve_5_from_20 +1 serve_5_from_21 +1 serve_5_from_22 +1 serve_5_from_23 +1 serve_5_from_24
   +1 serve_5_from_25 +1 serve_5_from_26 +1 serve_5_from_27 +1 serve_5_from_28 +1 serve_5_from_29
   +1 serve_5_from_30 +1 serve_5_from_31 +1 serve_5_from_32 +1 serve_5_from_33 +1 serve_5_from_34
   +1 serve_5_from_35 = 1
 customer_6: +1 serve_6_from_1 +1 serve_6_from_2 +1 serve_6_from_3 +1 serve_6_from_4
   +1 serve_6_from_5 +1 serve_6_from_6 +1 serve_6_from_7 +1 serve_6_from_8 +1 serve_6_from_9
   +1 serve_6_from_10 +1 serve_6_from_11 +1 serve_6_from_12 +1 serve_6_from_13 +1 serve_6_from_14
   +1 serve_6_from_15 +1 serve_6_from_16 +1 serve_6_from_17 +1 serve_6_from_18 +1 serve_6_from_19
   +1 serve_6_from_20 +1 serve_6_from_21 +1 serve_6_from_22 +1 serve_6_from_23 +1 serve_6_from_24
   +1 serve_6_from_25 +1 serve_6_from_26 +1 serve_6_from_27 +1 serve_6_from_28 +1 serve_6_from_29
   +1 serve_6_from_30 +1 serve_6_from_31 +1 serve_6_from_32 +1 serve_6_from_33 +1 serve_6_from_34
   +1 serve_6_from_35 = 1
 customer_7: +1 serve_7_from_1 +1 serve_7_from_2 +1 serve_7_from_3 +1 serve_7_from_4
   +1 serve_7_from_5 +1 serve_7_from_6 +1 serve_7_from_7 +1 serve_7_from_8 +1 serve_7_from_9
   +1 serve_7_from_10 +1 serve_7_from_11 +1 serve_7_from_12 +1 serve_7_from_13 +1 serve_7_from_14
   +1 serve_7_from_15 +1 serve_7_from_16 +1 serve_7_from_17 +1 serve_7_from_18 +1 serve_7_from_19
   +1 serve_7_from_20 +1 serve_7_from_21 +1 serve_7_from_22 +1 serve_7_from_23 +1 serve_7_from_24
   +1 serve_7_from_25 +1 serve_7_from_26 +1 serve_7_from_27 +1 serve_7_from_28 +1 serve_7_from_29
   +1 serve_7_from_30 +1 serve_7_from_31 +1 serve_7_from_32 +1 serve_7_from_33 +1 serve_7_from_34
   +1 serve_7_from_35 = 1
 customer_8: +1 serve_8_from_1 +1 serve_8_from_2 +1 serve_8_from_3 +1 serve_8_from_4
   +1 serve_8_from_5 +1 serve_8_from_6 +1 serve_8_from_7 +1 serve_8_from_8 +1 serve_8_from_9
   +1 serve_8_from_10 +1 serve_8_from_11 +1 serve_8_from_12 +1 serve_8_from_13 +1 serve_8_from_14
   +1 serve_8_from_15 +1 serve_8_from_16 +1 serve_8_from_17 +1 serve_8_from_18 +1 serve_8_from_19
   +1 serve_8_from_20 +1 serve_8_from_21 +1 serve_8_from_22 +1 serve_8_from_23 +1 serve_8_from_24
   +1 serve_8_from_25 +1 serve_8_from_26 +1 serve_8_from_27 +1 serve_8_from_28 +1 serve_8_from_29
   +1 serve_8_from_30 +1 serve_8_from_31 +1 serve_8_from_32 +1 serve_8_from_33 +1 serve_8_from_34
   +1 serve_8_from_35 = 1
 customer_9: +1 serve_9_from_1 +1 serve_9_from_2 +1 serve_9_from_3 +1 serve_9_from_4
   +1 serve_9_from_5 +1 serve_9_from_6 +1 serve_9_from_7 +1 serve_9_from_8 +1 serve_9_from_9
   +1 serve_9_from_10 +1 serve_9_from_11 +1 serve_9_from_12 +1 serve_9_from_13 +1 serve_9_from_14
   +1 serve_9_from_15 +1 serve_9_from_16 +1 serve_9_from_17 +1 serve_9_from_18 +1 serve_9_from_19
   +1 serve_9_from_20 +1 serve_9_from_21 +1 serve_9_from_22 +1 serve_9_from_23 +1 serve_9_from_24
   +1 serve_9_from_25 +1 serve_9_from_26 +1 serve_9_from_27 +1 serve_9_from_28 +1 serve_9_from_29
   +1 serve_9_from_30 +1 serve_9_from_31 +1 serve_9_from_32 +1 serve_9_from_33 +1 serve_9_from_34
   +1 serve_9_from_35 = 1
 customer_10: +1 serve_10_from_1 +1 serve_10_from_2 +1 serve_10_from_3 +1 serve_10_from_4
   +1 serve_10_from_5 +1 serve_10_from_6 +1 serve_10_from_7 +1 serve_10_from_8 +1 serve_10_from_9
   +1 serve_10_from_10 +1 serve_10_from_11 +1 serve_10_from_12 +1 serve_10_from_13
   +1 serve_10_from_14 +1 serve_10_from_15 +1 serve_10_from_16 +1 serve_10_from_17
   +1 serve_10_from_18 +1 serve_10_from_19 +1 serve_10_from_20 +1 serve_10_from_21
   +1 serve_10_from_22 +1 serve_10_from_23 +1 serve_10_from_24 +1 serve_10_from_25
   +1 serve_10_from_26 +1 serve_10_from_27 +1 serve_10_from_28 +1 serve_10_from_29
   +1 serve_10_from_30 +1 serve_10_from_31 +1 serve_10_from_32 +1 serve_10_from_33
   +1 serve_10_from_34 +1 serve_10_from_35 = 1
 customer_11: +1 serve_11_from_1 +1 serve_11_from_2 +1 serve_11_from_3 +1 serve_11_from_4
   +1 serve_11_from_5 +1 serve_11_from_6 +1 serve_11_from_7 +1 serve_11_from_8 +1 serve_11_from_9
   +1 serve_11_from_10 +1 serve_11_from_11 +1 serve_11_from_12 +1 serve_11_from_13
   +1 serve_11_from_14 +1 serve_11_from_15 +1 serve_11_from_16 +1 serve_11_from_17
   +1 serve_11_from_18 +1 serve_11_from_19 +1 serve_11_from_20 +1 serve_11_from_21
   +1 serve_11_from_22 +1 serve_11_from_23 +1 serve_11_from_24 +1 serve_11_from_25
   +1 serve_11_from_26 +1 serve_11_from_27 +1 serve_11_from_28 +1 serve_11_from_29
   +1 serve_11_from_30 +1 serve_11_from_31 +1 serve_11_from_32 +1 serve_11_from_33
   +1 serve_11_from_34 +1 serve_11_from_35 = 1
 customer_12: +1 serve_12_from_1 +1 serve_12_from_2 +1 serve_12_from_3 +1 serve_12_from_4
   +1 serve_12_from_5 +1 serve_12_from_6 +1 serve_12_from_7 +1 serve_12_from_8 +1 serve_12_from_9
   +1 serve_12_from_10 +1 serve_12_from_11 +1 serve_12_from_12 +1 serve_12_from_13
   +1 serve_12_from_14 +1 serve_12_from_15 +1 serve_12_from_16 +1 serve_12_from_17
   +1 serve_12_from_18 +1 serve_12_from_19 +1 serve_12_from_20 +1 serve_12_from_21
   +1 serve_12_from_22 +1 serve_12_from_23 +1 serve_12_from_24 +1 serve_12_from_25
   +1 serve_12_from_26 +1 serve_12_from_27 +1 serve_12_from_28 +1 serve_12_from_29
   +1 serve_12_from_30 +1 serve_12_from_31 +1 serve_12_from_32 +1 serve_12_from_33
   +1 serve_12_from_34 +1 serve_12_from_35 = 1
 customer_13: +1 serve_13_from_1 +1 serve_13_from_2 +1 serve_13_from_3 +1 serve_13_from_4
   +1 serve_13_from_5 +1 serve_13_from_6 +1 serve_13_from_7 +1 serve_13_from_8 +1 serve_13_from_9
   +1 serve_13_from_10 +1 serve_13_from_11 +1 serve_13_from_12 +1 serve_13_from_13
   +1 serve_13_from_14 +1 serve_13_from_15 +1 serve_13_from_16 +1 serve_13_from_17
   +1 serve_13_from_18 +1 serve_13_from_19 +1 serve_13_from_20 +1 serve_13_from_21
   +1 serve_13_from_22 +1 serve_13_from_23 +1 serve_13_from_24 +1 serve_13_from_25
   +1 serve_13_from_26 +1 serve_13_from_27 +1 serve_13_from_28 +1 serve_13_from_29
   +1 serve_13_from_30 +1 serve_13_from_31 +1 serve_13_from_32 +1 serve_13_from_33
   +1 serve_13_from_34 +1 serve_13_from_35 = 1
 customer_14: +1 serve_14_from_1 +1 serve_14_from_2 +1 serve_14_from_3 +1 serve_14_from_4
   +1 serve_14_from_5 +1 serve_14_from_6 +1 serve_14_from_7 +1 serve_14_from_8 +1 serve_14_from_9
   +1 serve_14_from_10 +1 serve_14_from_11 +1 serve_14_from_12 +1 serve_14_from_13
   +1 serve_14_from_14 +1 serve_14_from_15 +1 serve_14_from_16 +1 serve_14_from_17
   +1 serve_14_from_18 +1 serve_14_from_19 +1 serve_14_from_20 +1 serve_14_from_21
   +1 serve_14_from_22 +1 serve_14_from_23 +1 serve_14_from_24 +1 serve_14_from_25
   +1 serve_14_from_26 +1 serve_14_from_27 +1 serve_14_from_28 +1 serve_14_from_29
   +1 serve_14_from_30 +1 serve_14_from_31 +1 serve_14_from_32 +1 serve_14_from_33
   +1 serve_14_from_34 +1 serve_14_from_35 = 1
 customer_15: +1 serve_15_from_1 +1 serve_15_from_2 +1 serve_15_from_3 +1 serve_15_from_4
   +1 serve_15_from_5 +1 serve_15_from_6 +1 serve_15_from_7 +1 serve_15_from_8 +1 serve_15_from_9
   +1 serve_15_from_10 +1 serve_15_from_11 +1 serve_15_from_12 +1 serve_15_from_13
   +1 serve_15_from_14 +1 serve_15_from_15 +1 serve_15_from_16 +1 serve_15_from_17
   +1 serve_15_from_18 +1 serve_15_from_19 +1 serve_15_from_20 +1 serve_15_from_21
   +1 serve_15_from_22 +1 serve_15_from_23 +1 serve_15_from_24 +1 serve_15_from_25
   +1 serve_15_from_26 +1 serve_15_from_27 +1 serve_15_from_28 +1 serve_15_from_29
   +1 serve_15_from_30 +1 serve_15_from_31 +1 serve_15_from_32 +1 serve_15_from_33
   +1 serve_15_from_34 +1 serve_15_from_35 = 1
 customer_16: +1 serve_16_from_1 +1 serve_16_from_2 +1 serve_16_from_3 +1 serve_16_from_4
   +1 serve_16_from_5 +1 serve_16_from_6 +1 serve_16_from_7 +1 serve_16_from_8 +1 serve_16_from_9
   +1 serve_16_from_10 +1 serve_16_from_11 +1 serve_16_from_12 +1 serve_16_from_13
   +1 serve_16_from_14 +1 serve_16_from_15 +1 serve_16_from_16 +1 serve_16_from_17
   +1 serve_16_from_18 +1 serve_16_from_19 +1 serve_16_from_20 +1 serve_16_from_21
   +1 serve_16_from_22 +1 serve_16_from_23 +1 serve_16_from_24 +1 serve_16_from_25
   +1 serve_16_from_26 +1 serve_16_from_27 +1 serve_16_from_28 +1 serve_16_from_29
   +1 serve_16_from_30 +1 serve_16_from_31 +1 serve_16_from_32 +1 serve_16_from_33
   +1 serve_16_from_34 +1 serve_16_from_35 = 1
 customer_17: +1 serve_17_from_1 +1 serve_17_from_2 +1 serve_17_from_3 +1 serve_17_from_4
   +1 serve_17_from_5 +1 serve_17_from_6 +1 serve_17_from_7 +1 serve_17_from_8 +1 serve_17_from_9
   +1 serve_17_from_10 +1 serve_17_from_11 +1 serve_17_from_12 +1 serve_17_from_13
   +1 serve_17_from_14 +1 serve_17_from_15 +1 serve_17_from_16 +1 serve_17_from_17
   +1 serve_17_from_18 +1 serve_17_from_19 +1 serve_17_from_20 +1 serve_17_from_21
   +1 serve_17_from_22 +1 serve_17_from_23 +1 serve_17_from_24 +1 serve_17_from_25
   +1 serve_17_from_26 +1 serve_17_from_27 +1 serve_17_from_28 +1 serve_17_from_29
   +1 serve_17_from_30 +1 serve_17_from_31 +1 serve_17_from_32 +1 serve_17_from_33
   +1 serve_17_from_34 +1 serve_17_from_35 = 1
 customer_18: +1 serve_18_from_1 +1 serve_18_from_2 +1 serve_18_from_3 +1 serve_18_from_4
   +1 serve_18_from_5 +1 serve_18_from_6 +1 serve_18_from_7 +1 serve_18_from_8 +1 serve_18_from_9
   +1 serve_18_from_10 +1 serve_18_from_11 +1 serve_18_from_12 +1 serve_18_from_13
   +1 serve_18_from_14 +1 serve_18_from_15 +1 serve_18_from_16 +1 serve_18_from_17
   +1 serve_18_from_18 +1 serve_18_from_19 +1 serve_18_from_20 +1 serve_18_from_21
   +1 serve_18_from_22 +1 serve_18_from_23 +1 serve_18_from_24 +1 serve_18_from_25
   +1 serve_18_from_26 +1 serve_18_from_27 +1 serve_18_from_28 +1 serve_18_from_29
   +1 serve_18_from_30 +1 serve_18_from_31 +1 serve_18_from_32 +1 serve_18_from_33
   +1 serve_18_from_34 +1 serve_18_from_35 = 1
 customer_19: +1 serve_19_from_1 +1 serve_19_from_2 +1 serve_19_from_3 +1 serve_19_from_4
   +1 serve_19_from_5 +1 serve_19_from_6 +1 serve_19_from_7 +1 serve_19_from_8 +1 serve_19_from_9
   +1 serve_19_from_10 +1 serve_19_from_11 +1 serve_19_from_12 +1 serve_19_from_13
   +1 serve_19_from_14 +1 serve_19_from_15 +1 serve_19_from_16 +1 serve_19_from_17
   +1 serve_19_from_18 +1 serve_19_from_19 +1 serve_19_from_20 +1 serve_19_from_21
   +1 serve_19_from_22 +1 serve_19_from_23 +1 serve_19_from_24 +1 serve_19_from_25
   +1 serve_19_from_26 +1 serve_19_from_27 +1 serve_19_from_28 +1 serve_19_from_29
   +1 serve_19_from_30 +1 serve_19_from_31 +1 serve_19_from_32 +1 serve_19_from_33
   +1 serve_19_from_34 +1 serve_19_from_35 = 1
 customer_20: +1 serve_20_from_1 +1 serve_20_from_2 +1 serve_20_from_3 +1 serve_20_from_4
   +1 serve_20_from_5 +1 serve_20_from_6 +1 serve_20_from_7 +1 serve_20_from_8 +1 serve_20_from_9
   +1 serve_20_from_10 +1 serve_20_from_11 +1 serve_20_from_12 +1 serve_20_from_13
   +1 serve_20_from_14 +1 serve_20_from_15 +1 serve_20_from_16 +1 serve_20_from_17
   +1 serve_20_from_18 +1 serve_20_from_19 +1 serve_20_from_20 +1 serve_20_from_21
   +1 serve_20_from_22 +1 serve_20_from_23 +1 serve_20_from_24 +1 serve_20_from_25
   +1 serve_20_from_26 +1 serve_20_from_27 +1 serve_20_from_28 +1 serve_20_from_29
   +1 serve_20_from_30 +1 serve_20_from_31 +1 serve_20_from_32 +1 serve_20_from_33
   +1 serve_20_from_34 +1 serve_20_from_35 = 1
 customer_21: +1 serve_21_from_1 +1 serve_21_from_2 +1 serve_21_from_3 +1 serve_21_from_4
   +1 serve_21_from_5 +1 serve_21_from_6 +1 serve_21_from_7 +1 serve_21_from_8 +1 serve_21_from_9
   +1 serve_21_from_10 +1 serve_21_from_11 +1 serve_21_from_12 +1 serve_21_from_13
   +1 serve_21_from_14 +1 serve_21_from_15 +1 serve_21_from_16 +1 serve_21_from_17
   +1 serve_21_from_18 +1 serve_21_from_19 +1 serve_21_from_20 +1 serve_21_from_21
   +1 serve_21_from_22 +1 serve_21_from_23 +1 serve_21_from_24 +1 serve_21_from_25
   +1 serve_21_from_26 +1 serve_21_from_27 +1 serve_21_from_28 +1 serve_21_from_29
   +1 serve_21_from_30 +1 serve_21_from_31 +1 serve_21_from_32 +1 serve_21_from_33
   +1 serve_21_from_34 +1 serve_21_from_35 = 1
 customer_22: +1 serve_22_from_1 +1 serve_22_from_2 +1 serve_22_from_3 +1 serve_22_from_4
   +1 serve_22_from_5 +1 serve_22_from_6 +1 serve_22_from_7 +1 serve_22_from_8 +1 serve_22_from_9
   +1 serve_22_from_10 +1 serve_22_from_11 +1 serve_22_from_12 +1 serve_22_from_13
   +1 serve_22_from_14 +1 serve_22_from_15 +1 serve_22_from_16 +1 serve_22_from_17
   +1 serve_22_from_18 +1 serve_22_from_19 +1 serve_22_from_20 +1 serve_22_from_21
   +1 serve_22_from_22 +1 serve_22_from_23 +1 serve_22_from_24 +1 serve_22_from_25
   +1 serve_22_from_26 +1 serve_22_from_27 +1 serve_22_from_28 +1 serve_22_from_29
   +1 serve_22_from_30 +1 serve_22_from_31 +1 serve_22_from_32 +1 serve_22_from_33
   +1 serve_22_from_34 +1 serve_22_from_35 = 1
 customer_23: +1 serve_23_from_1 +1 serve_23_from_2 +1 serve_23_from_3 +1 serve_23_from_4
   +1 serve_23_from_5 +1 serve_23_from_6 +1 serve_23_from_7 +1 serve_23_from_8 +1 serve_23_from_9
   +1 serve_23_from_10 +1 serve_23_from_11 +1 serve_23_from_12 +1 serve_23_from_13
   +1 serve_23_from_14 +1 serve_23_from_15 +1 serve_23_from_16 +1 serve_23_from_17
   +1 serve_23_from_18 +1 serve_23_from_19 +1 serve_23_from_20 +1 serve_23_from_21
   +1 serve_23_from_22 +1 serve_23_from_23 +1 serve_23_from_24 +1 serve_23_from_25
   +1 serve_23_from_26 +1 serve_23_from_27 +1 serve_23_from_28 +1 serve_23_from_29
   +1 serve_23_from_30 +1 serve_23_from_31 +1 serve_23_from_32 +1 serve_23_from_33
   +1 serve_23_from_34 +1 serve_23_from_35 = 1
 customer_24: +1 serve_24_from_1 +1 serve_24_from_2 +1 serve_24_from_3 +1 serve_24_from_4
   +1 serve_24_from_5 +1 serve_24_from_6 +1 serve_24_from_7 +1 serve_24_from_8 +1 serve_24_from_9
   +1 serve_24_from_10 +1 serve_24_from_11 +1 serve_24_from_12 +1 serve_24_from_13
   +1 serve_24_from_14 +1 serve_24_from_15 +1 serve_24_from_16 +1 serve_24_from_17
   +1 serve_24_from_18 +1 serve_24_from_19 +1 serve_24_from_20 +1 serve_24_from_21
   +1 serve_24_from_22 +1 serve_24_from_23 +1 serve_24_from_24 +1 serve_24_from_25
   +1 serve_24_from_26 +1 serve_24_from_27 +1 serve_24_from_28 +1 serve_24_from_29
   +1 serve_24_from_30 +1 serve_24_from_31 +1 serve_24_from_32 +1 serve_24_from_33
   +1 serve_24_from_34 +1 serve_24_from_35 = 1
 customer_25: +1 serve_25_from_1 +1 serve_25_from_2 +1 serve_25_from_3 +1 serve_25_from_4
   +1 serve_25_from_5 +1 serve_25_from_6 +1 serve_25_from_7 +1 serve_25_from_8 +1 serve_25_from_9
   +1 serve_25_from_10 +1 serve_25_from_11 +1 serve_25_from_12 +1 serve_25_from_13
   +1 serve_25_from_14 +1 serve_25_from_15 +1 serve_25_from_16 +1 serve_25_from_17
   +1 serve_25_from_18 +1 serve_25_from_19 +1 serve_25_from_20 +1 serve_25_from_21
   +1 serve_25_from_22 +1 serve_25_from_23 +1 serve_25_from_24 +1 serve_25_from_25
   +1 serve_25_from_26 +1 serve_25_from_27 +1 serve_25_from_28 +1 serve_25_from_29
   +1 serve_25_from_30 +1 serve_25_from_31 +1 serve_25_from_32 +1 serve_25_from_33
   +1 serve_25_from_34 +1 serve_25_from_35 = 1
 customer_26: +1 serve_26_from_1 +1 serve_26_from_2 +1 serve_26_from_3 +1 serve_26_from_4
   +1 serve_26_from_5 +1 serve_26_from_6 +1 serve_26_from_7 +1 serve_26_from_8 +1 serve_26_from_9
   +1 serve_26_from_10 +1 serve_26_from_11 +1 serve_26_from_12 +1 serve_26_from_13
   +1 serve_26_from_14 +1 serve_26_from_15 +1 serve_26_from_16 +1 serve_26_from_17
   +1 serve_26_from_18 +1 serve_26_from_19 +1 serve_26_from_20 +1 serve_26_from_21
   +1 serve_26_from_22 +1 serve_26_from_23 +1 serve_26_from_24 +1 serve_26_from_25
   +1 serve_26_from_26 +1 serve_26_from_27 +1 serve_26_from_28 +1 serve_26_from_29
   +1 serve_26_from_30 +1 serve_26_from_31 +1 serve_26_from_32 +1 serve_26_from_33
   +1 serve_26_from_34 +1 serve_26_from_35 = 1
 customer_27: +1 serve_27_from_1 +1 serve_27_from_2 +1 serve_27_from_3 +1 serve_27_from_4
   +1 serve_27_from_5 +1 serve_27_from_6 +1 serve_27_from_7 +1 serve_27_from_8 +1 serve_27_from_9
   +1 serve_27_from_10 +1 serve_27_from_11 +1 serve_27_from_12 +1 serve_27_from_13
   +1 serve_27_from_14 +1 serve_27_from_15 +1 serve_27_from_16 +1 serve_27_from_17
   +1 serve_27_from_18 +1 serve_27_from_19 +1 serve_27_from_20 +1 serve_27_from_21
   +1 serve_27_from_22 +1 serve_27_from_23 +1 serve_27_from_24 +1 serve_27_from_25
   +1 serve_27_from_26 +1 serve_27_from_27 +1 serve_27_from_28 +1 serve_27_from_29
   +1 serve_27_from_30 +1 serve_27_from_31 +1 serve_27_from_32 +1 serve_27_from_33
   +1 serve_27_from_34 +1 serve_27_from_35 = 1
 customer_28: +1 serve_28_from_1 +1 serve_28_from_2 +1 serve_28_from_3 +1 serve_28_from_4
   +1 serve_28_from_5 +1 serve_28_from_6 +1 serve_28_from_7 +1 serve_28_from_8 +1 serve_28_from_9
   +1 serve_28_from_10 +1 serve_28_from_11 +1 serve_28_from_12 +1 serve_28_from_13
   +1 serve_28_from_14 +1 serve_28_from_15 +1 serve_28_from_16 +1 serve_28_from_17
   +1 serve_28_from_18 +1 serve_28_from_19 +1 serve_28_from_20 +1 serve_28_from_21
   +1 serve_28_from_22 +1 serve_28_from_23 +1 serve_28_from_24 +1 serve_28_from_25
   +1 serve_28_from_26 +1 serve_28_from_27 +1 serve_28_from_28 +1 serve_28_from_29
   +1 serve_28_from_30 +1 serve_28_from_31 +1 serve_28_from_32 +1 serve_28_from_33
   +1 serve_28_from_34 +1 serve_28_from_35 = 1
 customer_29: +1 serve_29_from_1 +1 serve_29_from_2 +1 serve_29_from_3 +1 serve_29_from_4
   +1 serve_29_from_5 +1 serve_29_from_6 +1 serve_29_from_7 +1 serve_29_from_8 +1 serve_29_from_9
   +1 serve_29_from_10 +1 serve_29_from_11 +1 serve_29_from_12 +1 serve_29_from_13
   +1 serve_29_from_14 +1 serve_29_from_15 +1 serve_29_from_16 +1 serve_29_from_17
   +1 serve_29_from_18 +1 serve_29_from_19 +1 serve_29_from_20 +1 serve_29_from_21
   +1 serve_29_from_22 +1 serve_29_from_23 +1 serve_29_from_24 +1 serve_29_from_25
   +1 serve_29_from_26 +1 serve_29_from_27 +1 serve_29_from_28 +1 serve_29_from_29
   +1 serve_29_from_30 +1 serve_29_from_31 +1 serve_29_from_32 +1 serve_29_from_33
   +1 serve_29_from_34 +1 serve_29_from_35 = 1
 customer_30: +1 serve_30_from_1 +1 serve_30_from_2 +1 serve_30_from_3 +1 serve_30_from_4
   +1 serve_30_from_5 +1 serve_30_from_6 +1 serve_30_from_7 +1 serve_30_from_8 +1 serve_30_from_9
   +1 serve_30_from_10 +1 serve_30_from_11 +1 serve_30_from_12 +1 serve_30_from_13
   +1 serve_30_from_14 +1 serve_30_from_15 +1 serve_30_from_16 +1 serve_30_from_17
   +1 serve_30_from_18 +1 serve_30_from_19 +1 serve_30_from_20 +1 serve_30_from_21
   +1 serve_30_from_22 +1 serve_30_from_23 +1 serve_30_from_24 +1 serve_30_from_25
   +1 serve_30_from_26 +1 serve_30_from_27 +1 serve_30_from_28 +1 serve_30_from_29
   +1 serve_30_from_30 +1 serve_30_from_31 +1 serve_30_from_32 +1 serve_30_from_33
   +1 serve_30_from_34 +1 serve_30_from_35 = 1
 customer_31: +1 serve_31_from_1 +1 serve_31_from_2 +1 serve_31_from_3 +1 serve_31_from_4
   +1 serve_31_from_5 +1 serve_31_from_6 +1 serve_31_from_7 +1 serve_31_from_8 +1 serve_31_from_9
   +1 serve_31_from_10 +1 serve_31_from_11 +1 serve_31_from_12 +1 serve_31_from_13
   +1 serve_31_from_14 +1 serve_31_from_15 +1 serve_31_from_16 +1 serve_31_from_17
   +1 serve_31_from_18 +1 serve_31_from_19 +1 serve_31_from_20 +1 serve_31_from_21
   +1 serve_31_from_22 +1 serve_31_from_23 +1 serve_31_from_24 +1 serve_31_from_25
   +1 serve_31_from_26 +1 serve_31_from_27 +1 serve_31_from_28 +1 serve_31_from_29
   +1 serve_31_from_30 +1 serve_31_from_31 +1 serve_31_from_32 +1 serve_31_from_33
   +1 serve_31_from_34 +1 serve_31_from_35 = 1
 customer_32: +1 serve_32_from_1 +1 serve_32_from_2 +1 serve_32_from_3 +1 serve_32_from_4
   +1 serve_32_from_5 +1 serve_32_from_6 +1 serve_32_from_7 +1 serve_32_from_8 +1 serve_32_from_9
   +1 serve_32_from_10 +1 serve_32_from_11 +1 serve_32_from_12 +1 serve_32_from_13
   +1 serve_32_from_14 +1 serve_32_from_15 +1 serve_32_from_16 +1 serve_32_from_17
   +1 serve_32_from_18 +1 serve_32_from_19 +1 serve_32_from_20 +1 serve_32_from_21
   +1 serve_32_from_22 +1 serve_32_from_23 +1 serve_32_from_24 +1 serve_32_from_25
   +1 serve_32_from_26 +1 serve_32_from_27 +1 serve_32_from_28 +1 serve_32_from_29
   +1 serve_32_from_30 +1 serve_32_from_31 +1 serve_32_from_32 +1 serve_32_from_33
   +1 serve_32_from_34 +1 serve_32_from_35 = 1
 customer_33: +1 serve_33_from_1 +1 serve_33_from_2 +1 serve_33_from_3 +1 serve_33_from_4
   +1 serve_33_from_5 +1 serve_33_from_6 +1 serve_33_from_7 +1 serve_33_from_8 +1 serve_33_from_9
   +1 serve_33_from_10 +1 serve_33_from_11 +1 serve_33_from_12 +1 serve_33_from_13
   +1 serve_33_from_14 +1 serve_33_from_15 +1 serve_33_from_16 +1 serve_33_from_17
   +1 serve_33_from_18 +1 serve_33_from_19 +1 serve_33_from_20 +1 serve_33_from_21
   +1 serve_33_from_22 +1 serve_33_from_23 +1 serve_33_from_24 +1 serve_33_from_25
   +1 serve_33_from_26 +1 serve_33_from_27 +1 serve_33_from_28 +1 serve_33_from_29
   +1 serve_33_from_30 +1 serve_33_from_31 +1 serve_33_from_32 +1 serve_33_from_33
   +1 serve_33_from_34 +1 serve_33_from_35 = 1
 customer_34: +1 serve_34_from_1 +1 serve_34_from_2 +1 serve_34_from_3 +1 serve_34_from_4
   +1 serve_34_from_5 +1 serve_34_from_6 +1 serve_34_from_7 +1 serve_34_from_8 +1 serve_34_from_9
   +1 serve_34_from_10 +1 serve_34_from_11 +1 serve_34_from_12 +1 serve_34_from_13
   +1 serve_34_from_14 +1 serve_34_from_15 +1 serve_34_from_16 +1 serve_34_from_17
   +1 serve_34_from_18 +1 serve_34_from_19 +1 serve_34_from_20 +1 serve_34_from_21
   +1 serve_34_from_22 +1 serve_34_from_23 +1 serve_34_from_24 +1 serve_34_from_25
   +1 serve_34_from_26 +1 serve_34_from_27 +1 serve_34_from_28 +1 serve_34_from_29
   +1 serve_34_from_30 +1 serve_34_from_31 +1 serve_34_from_32 +1 serve_34_from_33
   +1 serve_34_from_34 +1 serve_34_from_35 = 1
 customer_35: +1 serve_35_from_1 +1 serve_35_from_2 +1 serve_35_from_3 +1 serve_35_from_4
   +1 serve_35_from_5 +1 serve_35_from_6 +1 serve_35_from_7 +1 serve_35_from_8 +1 serve_35_from_9
   +1 serve_35_from_10 +1 serve_35_from_11 +1 serve_35_from_12 +1 serve_35_from_13
   +1 serve_35_from_14 +1 serve_35_from_15 +1 serve_35_from_16 +1 serve_35_from_17
   +1 serve_35_from_18 +1 serve_35_from_19 +1 serve_35_from_20 +1 serve_35_from_21
   +1 serve_35_from_22 +1 serve_35_from_23 +1 serve_35_from_24 +1 serve_35_from_25
   +1 serve_35_from_26 +1 serve_35_from_27 +1 serve_35_from_28 +1 serve_35_from_29
   +1 serve_35_from_30 +1 serve_35_from_31 +1 serve_35_from_32 +1 serve_35_from_33
   +1 serve_35_from_34 +1 serve_35_from_35 = 1
 medians: +1 open_1 +1 open_2 +1 open_3 +1 open_4 +1 open_5 +1 open_6 +1 open_7 +1 open_8
   +1 open_9 +1 open_10 +1 open_11 +1 open_12 +1 open_13 +1 open_14 +1 open_15 +1 open_16
   +1 open_17 +1 open_18 +1 open_19 +1 open_20 +1 open_21 +1 open_22 +1 open_23 +1 open_24
   +1 open_25 +1 open_26 +1 open_27 +1 open_28 +1 open_29 +1 open_30 +1 open_31 +1 open_32
   +1 open_33 +1 open_34 +1 open_35 <= 7
 capacity_1: -58 open_1 +9 serve_1_from_1 +4 serve_2_from_1 +18 serve_3_from_1 +7 serve_4_from_1
   +1 serve_5_from_1 +9 serve_6_from_1 +10 serve_7_from_1 +6 serve_8_from_1 +18 serve_9_from_1
   +9 serve_10_from_1 +17 serve_11_from_1 +4 serve_12_from_1 +20 serve_13_from_1
   +7 serve_14_from_1 +8 serve_15_from_1 +17 serve_16_from_1 +11 serve_17_from_1
   +7 serve_18_from_1 +6 serve_19_from_1 +2 serve_20_from_1 +16 serve_21_from_1 +8 serve_22_from_1
   +12 serve_23_from_1 +19 serve_24_from_1 +6 serve_25_from_1 +18 serve_26_from_1
   +9 serve_27_from_1 +6 serve_28_from_1 +16 serve_29_from_1 +11 serve_30_from_1
   +19 serve_31_from_1 +8 serve_32_from_1 +14 serve_33_from_1 +3 serve_34_from_1
   +9 serve_35_from_1 <= 0
 capacity_2: -58 open_2 +9 serve_1_from_2 +4 serve_2_from_2 +18 serve_3_from_2 +7 serve_4_from_2
   +1 serve_5_from_2 +9 serve_6_from_2 +10 serve_7_from_2 +6 serve_8_from_2 +18 serve_9_from_2
   +9 serve_10_from_2 +17 serve_11_from_2 +4 serve_12_from_2 +20 serve_13_from_2
   +7 serve_14_from_2 +8 serve_15_from_2 +17 serve_16_from_2 +11 serve_17_from_2
   +7 serve_18_from_2 +6 serve_19_from_2 +2 serve_20_from_2 +16 serve_21_from_2 +8 serve_22_from_2
   +12 serve_23_from_2 +19 serve_24_from_2 +6 serve_25_from_2 +18 serve_26_from_2
   +9 serve_27_from_2 +6 serve_28_from_2 +16 serve_29_from_2 +11 serve_30_from_2
   +19 serve_31_from_2 +8 serve_32_from_2 +14 serve_33_from_2 +3 serve_34_from_2
   +9 serve_35_from_2 <= 0
 capacity_3: -58 open_3 +9 serve_1_from_3 +4 serve_2_from_3 +18 serve_3_from_3 +7 serve_4_from_3
   +1 serve_5_from_3 +9 serve_6_from_3 +10 serve_7_from_3 +6 serve_8_from_3 +18 serve_9_from_3
   +9 serve_10_from_3 +17 serve_11_from_3 +4 serve_12_from_3 +20 serve_13_from_3
   +7 serve_14_from_3 +8 serve_15_from_3 +17 serve_16_from_3 +11 serve_17_from_3
   +7 serve_18_from_3 +6 serve_19_from_3 +2 serve_20_from_3 +16 serve_21_from_3 +8 serve_22_from_3
   +12 serve_23_from_3 +19 serve_24_from_3 +6 serve_25_from_3 +18 serve_26_from_3
   +9 serve_27_from_3 +6 serve_28_from_3 +16 serve_29_from_3 +11 serve_30_from_3
   +19 serve_31_from_3 +8 serve_32_from_3 +14 serve_33_from_3 +3 serve_34_from_3
   +9 serve_35_from_3 <= 0
 capacity_4: -58 open_4 +9 serve_1_from_4 +4 serve_2_from_4 +18 serve_3_from_4 +7 serve_4_from_4
   +1 serve_5_from_4 +9 serve_6_from_4 +10 serve_7_from_4 +6 serve_8_from_4 +18 serve_9_from_4
   +9 serve_10_from_4 +17 serve_11_from_4 +4 serve_12_from_4 +20 serve_13_from_4
   +7 serve_14_from_4 +8 serve_15_from_4 +17 serve_16_from_4 +11 serve_17_from_4
   +7 serve_18_from_4 +6 serve_19_from_4 +2 serve_20_from_4 +16 serve_21_from_4 +8 serve_22_from_4
   +12 serve_23_from_4 +19 serve_24_from_4 +6 serve_25_from_4 +18 serve_26_from_4
   +9 serve_27_from_4 +6 serve_28_from_4 +16 serve_29_from_4 +11 serve_30_from_4
   +19 serve_31_from_4 +8 serve_32_from_4 +14 serve_33_from_4 +3 serve_34_from_4
   +9 serve_35_from_4 <= 0
 capacity_5: -58 open_5 +9 serve_1_from_5 +4 serve_2_from_5 +18 serve_3_from_5 +7 serve_4_from_5
   +1 serve_5_from_5 +9 serve_6_from_5 +10 serve_7_from_5 +6 serve_8_from_5 +18 serve_9_from_5
   +9 serve_10_from_5 +17 serve_11_from_5 +4 serve_12_from_5 +20 serve_13_from_5
   +7 serve_14_from_5 +8 serve_15_from_5 +17 serve_16_from_5 +11 serve_17_from_5
   +7 serve_18_from_5 +6 serve_19_from_5 +2 serve_20_from_5 +16 serve_21_from_5 +8 serve_22_from_5
   +12 serve_23_from_5 +19 serve_24_from_5 +6 serve_25_from_5 +18 serve_26_from_5
   +9 serve_27_from_5 +6 serve_28_from_5 +16 serve_29_from_5 +11 serve_30_from_5
   +19 serve_31_from_5 +8 serve_32_from_5 +14 serve_33_from_5 +3 serve_34_from_5
   +9 serve_35_from_5 <= 0
 capacity_6: -58 open_6 +9 serve_1_from_6 +4 serve_2_from_6 +18 serve_3_from_6 +7 serve_4_from_6
   +1 serve_5_from_6 +9 serve_6_from_6 +10 serve_7_from_6 +6 serve_8_from_6 +18 serve_9_from_6
   +9 serve_10_from_6 +17 serve_11_from_6 +4 serve_12_from_6 +20 serve_13_from_6
   +7 serve_14_from_6 +8 serve_15_from_6 +17 serve_16_from_6 +11 serve_17_from_6
   +7 serve_18_from_6 +6 serve_19_from_6 +2 serve_20_from_6 +16 serve_21_from_6 +8 serve_22_from_6
   +12 serve_23_from_6 +19 serve_24_from_6 +6 serve_25_from_6 +18 serve_26_from_6
   +9 serve_27_from_6 +6 serve_28_from_6 +16 serve_29_from_6 +11 serve_30_from_6
   +19 serve_31_from_6 +8 serve_32_from_6 +14 serve_33_from_6 +3 serve_34_from_6
   +9 serve_35_from_6 <= 0
 capacity_7: -58 open_7 +9 serve_1_from_7 +4 serve_2_from_7 +18 serve_3_from_7 +7 serve_4_from_7
   +1 serve_5_from_7 +9 serve_6_from_7 +10 serve_7_from_7 +6 serve_8_from_7 +18 serve_9_from_7
   +9 serve_10_from_7 +17 serve_11_from_7 +4 serve_12_from_7 +20 serve_13_from_7
   +7 serve_14_from_7 +8 serve_15_from_7 +17 serve_16_from_7 +11 serve_17_from_7
   +7 serve_18_from_7 +6 serve_19_from_7 +2 serve_20_from_7 +16 serve_21_from_7 +8 serve_22_from_7
   +12 serve_23_from_7 +19 serve_24_from_7 +6 serve_25_from_7 +18 serve_26_from_7
   +9 serve_27_from_7 +6 serve_28_from_7 +16 serve_29_from_7 +11 serve_30_from_7
   +19 serve_31_from_7 +8 serve_32_from_7 +14 serve_33_from_7 +3 serve_34_from_7
   +9 serve_35_from_7 <= 0
 capacity_8: -58 open_8 +9 serve_1_from_8 +4 serve_2_from_8 +18 serve_3_from_8 +7 serve_4_from_8
   +1 serve_5_from_8 +9 serve_6_from_8 +10 serve_7_from_8 +6 serve_8_from_8 +18 serve_9_from_8
   +9 serve_10_from_8 +17 serve_11_from_8 +4 serve_12_from_8 +20 serve_13_from_8
   +7 serve_14_from_8 +8 serve_15_from_8 +17 serve_16_from_8 +11 serve_17_from_8
   +7 serve_18_from_8 +6 serve_19_from_8 +2 serve_20_from_8 +16 serve_21_from_8 +8 serve_22_from_8
   +12 serve_23_from_8 +19 serve_24_from_8 +6 serve_25_from_8 +18 serve_26_from_8
   +9 serve_27_from_8 +6 serve_28_from_8 +16 serve_29_from_8 +11 serve_30_from_8
   +19 serve_31_from_8 +8 serve_32_from_8 +14 serve_33_from_8 +3 serve_34_from_8
   +9 serve_35_from_8 <= 0
 capacity_9: -58 open_9 +9 serve_1_from_9 +4 serve_2_from_9 +18 serve_3_from_9 +7 serve_4_from_9
   +1 serve_5_from_9 +9 serve_6_from_9 +10 serve_7_from_9 +6 serve_8_from_9 +18 serve_9_from_9
   +9 serve_10_from_9 +17 serve_11_from_9 +4 serve_12_from_9 +20 serve_13_from_9
   +7 serve_14_from_9 +8 serve_15_from_9 +17 serve_16_from_9 +11 serve_17_from_9
   +7 serve_18_from_9 +6 serve_19_from_9 +2 serve_20_from_9 +16 serve_21_from_9 +8 serve_22_from_9
   +12 serve_23_from_9 +19 serve_24_from_9 +6 serve_25_from_9 +18 serve_26_from_9
   +9 serve_27_from_9 +6 serve_28_from_9 +16 serve_29_from_9 +11 serve_30_from_9
   +19 serve_31_from_9 +8 serve_32_from_9 +14 serve_33_from_9 +3 serve_34_from_9
   +9 serve_35_from_9 <= 0
 capacity_10: -58 open_10 +9 serve_1_from_10 +4 serve_2_from_10 +18 serve_3_from_10
   +7 serve_4_from_10 +1 serve_5_from_10 +9 serve_6_from_10 +10 serve_7_from_10 +6 serve_8_from_10
   +18 serve_9_from_10 +9 serve_10_from_10 +17 serve_11_from_10 +4 serve_12_from_10
   +20 serve_13_from_10 +7 serve_14_from_10 +8 serve_15_from_10 +17 serve_16_from_10
   +11 serve_17_from_10 +7 serve_18_from_10 +6 serve_19_from_10 +2 serve_20_from_10
   +16 serve_21_from_10 +8 serve_22_from_10 +12 serve_23_from_10 +19 serve_24_from_10
   +6 serve_25_from_10 +18 serve_26_from_10 +9 serve_27_from_10 +6 serve_28_from_10
   +16 serve_29_from_10 +11 serve_30_from_10 +19 serve_31_from_10 +8 serve_32_from_10
   +14 serve_33_from_10 +3 serve_34_from_10 +9 serve_35_from_10 <= 0
 capacity_11: -58 open_11 +9 serve_1_from_11 +4 serve_2_from_11 +18 serve_3_from_11
   +7 serve_4_from_11 +1 serve_5_from_11 +9 serve_6_from_11 +10 serve_7_from_11 +6 serve_8_from_11
   +18 serve_9_from_11 +9 serve_10_from_11 +17 serve_11_from_11 +4 serve_12_from_11
   +20 serve_13_from_11 +7 serve_14_from_11 +8 serve_15_from_11 +17 serve_16_from_11
   +11 serve_17_from_11 +7 serve_18_from_11 +6 serve_19_from_11 +2 serve_20_from_11
   +16 serve_21_from_11 +8 serve_22_from_11 +12 serve_23_from_11 +19 serve_24_from_11
   +6 serve_25_from_11 +18 serve_26_from_11 +9 serve_27_from_11 +6 serve_28_from_11
   +16 serve_29_from_11 +11 serve_30_from_11 +19 serve_31_from_11 +8 serve_32_from_11
   +14 serve_33_from_11 +3 serve_34_from_11 +9 serve_35_from_11 <= 0
 capacity_12: -58 open_12 +9 serve_1_from_12 +4 serve_2_from_12 +18 serve_3_from_12
   +7 serve_4_from_12 +1 serve_5_from_12 +9 serve_6_from_12 +10 serve_7_from_12 +6 serve_8_from_12
   +18 serve_9_from_12 +9 serve_10_from_12 +17 serve_11_from_12 +4 serve_12_from_12
   +20 serve_13_from_12 +7 serve_14_from_12 +8 serve_15_from_12 +17 serve_16_from_12
   +11 serve_17_from_12 +7 serve_18_from_12 +6 serve_19_from_12 +2 serve_20_from_12
   +16 serve_21_from_12 +8 serve_22_from_12 +12 serve_23_from_12 +19 serve_24_from_12
   +6 serve_25_from_12 +18 serve_26_from_12 +9 serve_27_from_12 +6 serve_28_from_12
   +16 serve_29_from_12 +11 serve_30_from_12 +19 serve_31_from_12 +8 serve_32_from_12
   +14 serve_33_from_12 +3 serve_34_from_12 +9 serve_35_from_12 <= 0
 capacity_13: -58 open_13 +9 serve_1_from_13 +4 serve_2_from_13 +18 serve_3_from_13
   +7 serve_4_from_13 +1 serve_5_from_13 +9 serve_6_from_13 +10 serve_7_from_13 +6 serve_8_from_13
   +18 serve_9_from_13 +9 serve_10_from_13 +17 serve_11_from_13 +4 serve_12_from_13
   +20 serve_13_from_13 +7 serve_14_from_13 +8 serve_15_from_13 +17 serve_16_from_13
   +11 serve_17_from_13 +7 serve_18_from_13 +6 serve_19_from_13 +2 serve_20_from_13
   +16 serve_21_from_13 +8 serve_22_from_13 +12 serve_23_from_13 +19 serve_24_from_13
   +6 serve_25_from_13 +18 serve_26_from_13 +9 serve_27_from_13 +6 serve_28_from_13
   +16 serve_29_from_13 +11 serve_30_from_13 +19 serve_31_from_13 +8 serve_32_from_13
   +14 serve_33_from_13 +3 serve_34_from_13 +9 serve_35_from_13 <= 0
 capacity_14: -58 open_14 +9 serve_1_from_14 +4 serve_2_from_14 +18 serve_3_from_14
   +7 serve_4_from_14 +1 serve_5_from_14 +9 serve_6_from_14 +10 serve_7_from_14 +6 serve_8_from_14
   +18 serve_9_from_14 +9 serve_10_from_14 +17 serve_11_from_14 +4 serve_12_from_14
   +20 serve_13_from_14 +7 serve_14_from_14 +8 serve_15_from_14 +17 serve_16_from_14
   +11 serve_17_from_14 +7 serve_18_from_14 +6 serve_19_from_14 +2 serve_20_from_14
   +16 serve_21_from_14 +8 serve_22_from_14 +12 serve_23_from_14 +19 serve_24_from_14
   +6 serve_25_from_14 +18 serve_26_from_14 +9 serve_27_from_14 +6 serve_28_from_14
   +16 serve_29_from_14 +11 serve_30_from_14 +19 serve_31_from_14 +8 serve_32_from_14
   +14 serve_33_from_14 +3 serve_34_from_14 +9 serve_35_from_14 <= 0
 capacity_15: -58 open_15 +9 serve_1_from_15 +4 serve_2_from_15 +18 serve_3_from_15
   +7 serve_4_from_15 +1 serve_5_from_15 +9 serve_6_from_15 +10 serve_7_from_15 +6 serve_8_from_15
   +18 serve_9_from_15 +9 serve_10_from_15 +17 serve_11_from_15 +4 serve_12_from_15
   +20 serve_13_from_15 +7 serve_14_from_15 +8 serve_15_from_15 +17 serve_16_from_15
   +11 serve_17_from_15 +7 serve_18_from_15 +6 serve_19_from_15 +2 serve_20_from_15
   +16 serve_21_from_15 +8 serve_22_from_15 +12 serve_23_from_15 +19 serve_24_from_15
   +6 serve_25_from_15 +18 serve_26_from_15 +9 serve_27_from_15 +6 serve_28_from_15
   +16 serve_29_from_15 +11 serve_30_from_15 +19 serve_31_from_15 +8 serve_32_from_15
   +14 serve_33_from_15 +3 serve_34_from_15 +9 serve_35_from_15 <= 0
 capacity_16: -58 open_16 +9 serve_1_from_16 +4 serve_2_from_16 +18 serve_3_from_16
   +7 serve_4_from_16 +1 serve_5_from_16 +9 serve_6_from_16 +10 serve_7_from_16 +6 serve_8_from_16
   +18 serve_9_from_16 +9 serve_10_from_16 +17 serve_11_from_16 +4 serve_12_from_16
   +20 serve_13_from_16 +7 serve_14_from_16 +8 serve_15_from_16 +17 serve_16_from_16
   +11 serve_17_from_16 +7 serve_18_from_16 +6 serve_19_from_16 +2 serve_20_from_16
   +16 serve_21_from_16 +8 serve_22_from_16 +12 serve_23_from_16 +19 serve_24_from_16
   +6 serve_25_from_16 +18 serve_26_from_16 +9 serve_27_from_16 +6 serve_28_from_16
   +16 serve_29_from_16 +11 serve_30_from_16 +19 serve_31_from_16 +8 serve_32_from_16
   +14 serve_33_from_16 +3 serve_34_from_16 +9 serve_35_from_16 <= 0
 capacity_17: -58 open_17 +9 serve_1_from_17 +4 serve_2_from_17 +18 serve_3_from_17
   +7 serve_4_from_17 +1 serve_5_from_17 +9 serve_6_from_17 +10 serve_7_from_17 +6 serve_8_from_17
   +18 serve_9_from_17 +9 serve_10_from_17 +17 serve_11_from_17 +4 serve_12_from_17
   +20 serve_13_from_17 +7 serve_14_from_17 +8 serve_15_from_17 +17 serve_16_from_17
   +11 serve_17_from_17 +7 serve_18_from_17 +6 serve_19_from_17 +2 serve_20_from_17
   +16 serve_21_from_17 +8 serve_22_from_17 +12 serve_23_from_17 +19 serve_24_from_17
   +6 serve_25_from_17 +18 serve_26_from_17 +9 serve_27_from_17 +6 serve_28_from_17
   +16 serve_29_from_17 +11 serve_30_from_17 +19 serve_31_from_17 +8 serve_32_from_17
   +14 serve_33_from_17 +3 serve_34_from_17 +9 serve_35_from_17 <= 0
 capacity_18: -58 open_18 +9 serve_1_from_18 +4 serve_2_from_18 +18 serve_3_from_18
   +7 serve_4_from_18 +1 serve_5_from_18 +9 serve_6_from_18 +10 serve_7_from_18 +6 serve_8_from_18
   +18 serve_9_from_18 +9 serve_10_from_18 +17 serve_11_from_18 +4 serve_12_from_18
   +20 serve_13_from_18 +7 serve_14_from_18 +8 serve_15_from_18 +17 serve_16_from_18
   +11 serve_17_from_18 +7 serve_18_from_18 +6 serve_19_from_18 +2 serve_20_from_18
   +16 serve_21_from_18 +8 serve_22_from_18 +12 serve_23_from_18 +19 serve_24_from_18
   +6 serve_25_from_18 +18 serve_26_from_18 +9 serve_27_from_18 +6 serve_28_from_18
   +16 serve_29_from_18 +11 serve_30_from_18 +19 serve_31_from_18 +8 serve_32_from_18
   +14 serve_33_from_18 +3 serve_34_from_18 +9 serve_35_from_18 <= 0
 capacity_19: -58 open_19 +9 serve_1_from_19 +4 serve_2_from_19 +18 serve_3_from_19
   +7 serve_4_from_19 +1 serve_5_from_19 +9 serve_6_from_19 +10 serve_7_from_19 +6 serve_8_from_19
   +18 serve_9_from_19 +9 serve_10_from_19 +17 serve_11_from_19 +4 serve_12_from_19
   +20 serve_13_from_19 +7 serve_14_from_19 +8 serve_15_from_19 +17 serve_16_from_19
   +11 serve_17_from_19 +7 serve_18_from_19 +6 serve_19_from_19 +2 serve_20_from_19
   +16 serve_21_from_19 +8 serve_22_from_19 +12 serve_23_from_19 +19 serve_24_from_19
   +6 serve_25_from_19 +18 serve_26_from_19 +9 serve_27_from_19 +6 serve_28_from_19
   +16 serve_29_from_19 +11 serve_30_from_19 +19 serve_31_from_19 +8 serve_32_from_19
   +14 serve_33_from_19 +3 serve_34_from_19 +9 serve_35_from_19 <= 0
 capacity_20: -58 open_20 +9 serve_1_from_20 +4 serve_2_from_20 +18 serve_3_from_20
   +7 serve_4_from_20 +1 serve_5_from_20 +9 serve_6_from_20 +10 serve_7_from_20 +6 serve_8_from_20
   +18 serve_9_from_20 +9 serve_10_from_20 +17 serve_11_from_20 +4 serve_12_from_20
   +20 serve_13_from_20 +7 serve_14_from_20 +8 serve_15_from_20 +17 serve_16_from_20
   +11 serve_17_from_20 +7 serve_18_from_20 +6 serve_19_from_20 +2 serve_20_from_20
   +16 serve_21_from_20 +8 serve_22_from_20 +12 serve_23_from_20 +19 serve_24_from_20
   +6 serve_25_from_20 +18 serve_26_from_20 +9 serve_27_from_20 +6 serve_28_from_20
   +16 serve_29_from_20 +11 serve_30_from_20 +19 serve_31_from_20 +8 serve_32_from_20
   +14 serve_33_from_20 +3 serve_34_from_20 +9 serve_35_from_20 <= 0
 capacity_21: -58 open_21 +9 serve_1_from_21 +4 serve_2_from_21 +18 serve_3_from_21
   +7 serve_4_from_21 +1 serve_5_from_21 +9 serve_6_from_21 +10 serve_7_from_21 +6 serve_8_from_21
   +18 serve_9_from_21 +9 serve_10_from_21 +17 serve_11_from_21 +4 serve_12_from_21
   +20 serve_13_from_21 +7 serve_14_from_21 +8 serve_15_from_21 +17 serve_16_from_21
   +11 serve_17_from_21 +7 serve_18_from_21 +6 serve_19_from_21 +2 serve_20_from_21
   +16 serve_21_from_21 +8 serve_22_from_21 +12 serve_23_from_21 +19 serve_24_from_21
   +6 serve_25_from_21 +18 serve_26_from_21 +9 serve_27_from_21 +6 serve_28_from_21
   +16 serve_29_from_21 +11 serve_30_from_21 +19 serve_31_from_21 +8 serve_32_from_21
   +14 serve_33_from_21 +3 serve_34_from_21 +9 serve_35_from_21 <= 0
 capacity_22: -58 open_22 +9 serve_1_from_22 +4 serve_2_from_22 +18 serve_3_from_22
   +7 serve_4_from_22 +1 serve_5_from_22 +9 serve_6_from_22 +10 serve_7_from_22 +6 serve_8_from_22
   +18 serve_9_from_22 +9 serve_10_from_22 +17 serve_11_from_22 +4 serve_12_from_22
   +20 serve_13_from_22 +7 serve_14_from_22 +8 serve_15_from_22 +17 serve_16_from_22
   +11 serve_17_from_22 +7 serve_18_from_22 +6 serve_19_from_22 +2 serve_20_from_22
   +16 serve_21_from_22 +8 serve_22_from_22 +12 serve_23_from_22 +19 serve_24_from_22
   +6 serve_25_from_22 +18 serve_26_from_22 +9 serve_27_from_22 +6 serve_28_from_22
   +16 serve_29_from_22 +11 serve_30_from_22 +19 serve_31_from_22 +8 serve_32_from_22
   +14 serve_33_from_22 +3 serve_34_from_22 +9 serve_35_from_22 <= 0
 capacity_23: -58 open_23 +9 serve_1_from_23 +4 serve_2_from_23 +18 serve_3_from_23
   +7 serve_4_from_23 +1 serve_5_from_23 +9 serve_6_from_23 +10 serve_7_from_23 +6 serve_8_from_23
   +18 serve_9_from_23 +9 serve_10_from_23 +17 serve_11_from_23 +4 serve_12_from_23
   +20 serve_13_from_23 +7 serve_14_from_23 +8 serve_15_from_23 +17 serve_16_from_23
   +11 serve_17_from_23 +7 serve_18_from_23 +6 serve_19_from_23 +2 serve_20_from_23
   +16 serve_21_from_23 +8 serve_22_from_23 +12 serve_23_from_23 +19 serve_24_from_23
   +6 serve_25_from_23 +18 serve_26_from_23 +9 serve_27_from_23 +6 serve_28_from_23
   +16 serve_29_from_23 +11 serve_30_from_23 +19 serve_31_from_23 +8 serve_32_from_23
   +14 serve_33_from_23 +3 serve_34_from_23 +9 serve_35_from_23 <= 0
 capacity_24: -58 open_24 +9 serve_1_from_24 +4 serve_2_from_24 +18 serve_3_from_24
   +7 serve_4_from_24 +1 serve_5_from_24 +9 serve_6_from_24 +10 serve_7_from_24 +6 serve_8_from_24
   +18 serve_9_from_24 +9 serve_10_from_24 +17 serve_11_from_24 +4 serve_12_from_24
   +20 serve_13_from_24 +7 serve_14_from_24 +8 serve_15_from_24 +17 serve_16_from_24
   +11 serve_17_from_24 +7 serve_18_from_24 +6 serve_19_from_24 +2 serve_20_from_24
   +16 serve_21_from_24 +8 serve_22_from_24 +12 serve_23_from_24 +19 serve_24_from_24
   +6 serve_25_from_24 +18 serve_26_from_24 +9 serve_27_from_24 +6 serve_28_from_24
   +16 serve_29_from_24 +11 serve_30_from_24 +19 serve_31_from_24 +8 serve_32_from_24
   +14 serve_33_from_24 +3 serve_34_from_24 +9 serve_35_from_24 <= 0
 capacity_25: -58 open_25 +9 serve_1_from_25 +4 serve_2_from_25 +18 serve_3_from_25
   +7 serve_4_from_25 +1 serve_5_from_25 +9 serve_6_from_25 +10 serve_7_from_25 +6 serve_8_from_25
   +18 serve_9_from_25 +9 serve_10_from_25 +17 serve_11_from_25 +4 serve_12_from_25
   +20 serve_13_from_25 +7 serve_14_from_25 +8 serve_15_from_25 +17 serve_16_from_25
   +11 serve_17_from_25 +7 serve_18_from_25 +6 serve_19_from_25 +2 serve_20_from_25
   +16 serve_21_from_25 +8 serve_22_from_25 +12 serve_23_from_25 +19 serve_24_from_25
   +6 serve_25_from_25 +18 serve_26_from_25 +9 serve_27_from_25 +6 serve_28_from_25
   +16 serve_29_from_25 +11 serve_30_from_25 +19 serve_31_from_25 +8 serve_32_from_25
   +14 serve_33_from_25 +3 serve_34_from_25 +9 serve_35_from_25 <= 0
 capacity_26: -58 open_26 +9 serve_1_from_26 +4 serve_2_from_26 +18 serve_3_from_26
   +7 serve_4_from_26 +1 serve_5_from_26 +9 serve_6_from_26 +10 serve_7_from_26 +6 serve_8_from_26
   +18 serve_9_from_26 +9 serve_10_from_26 +17 serve_11_from_26 +4 serve_12_from_26
   +20 serve_13_from_26 +7 serve_14_from_26 +8 serve_15_from_26 +17 serve_16_from_26
   +11 serve_17_from_26 +7 serve_18_from_26 +6 serve_19_from_26 +2 serve_20_from_26
   +16 serve_21_from_26 +8 serve_22_from_26 +12 serve_23_from_26 +19 serve_24_from_26
   +6 serve_25_from_26 +18 serve_26_from_26 +9 serve_27_from_26 +6 serve_28_from_26
   +16 serve_29_from_26 +11 serve_30_from_26 +19 serve_31_from_26 +8 serve_32_from_26
   +14 serve_33_from_26 +3 serve_34_from_26 +9 serve_35_from_26 <= 0
 capacity_27: -58 open_27 +9 serve_1_from_27 +4 serve_2_from_27 +18 serve_3_from_27
   +7 serve_4_from_27 +1 serve_5_from_27 +9 serve_6_from_27 +10 serve_7_from_27 +6 serve_8_from_27
   +18 serve_9_from_27 +9 serve_10_from_27 +17 serve_11_from_27 +4 serve_12_from_27
   +20 serve_13_from_27 +7 serve_14_from_27 +8 serve_15_from_27 +17 serve_16_from_27
   +11 serve_17_from_27 +7 serve_18_from_27 +6 serve_19_from_27 +2 serve_20_from_27
   +16 serve_21_from_27 +8 serve_22_from_27 +12 serve_23_from_27 +19 serve_24_from_27
   +6 serve_25_from_27 +18 serve_26_from_27 +9 serve_27_from_27 +6 serve_28_from_27
   +16 serve_29_from_27 +11 serve_30_from_27 +19 serve_31_from_27 +8 serve_32_from_27
   +14 serve_33_from_27 +3 serve_34_from_27 +9 serve_35_from_27 <= 0
 capacity_28: -58 open_28 +9 serve_1_from_28 +4 serve_2_from_28 +18 serve_3_from_28
   +7 serve_4_from_28 +1 serve_5_from_28 +9 serve_6_from_28 +10 serve_7_from_28 +6 serve_8_from_28
   +18 serve_9_from_28 +9 serve_10_from_28 +17 serve_11_from_28 +4 serve_12_from_28
   +20 serve_13_from_28 +7 serve_14_from_28 +8 serve_15_from_28 +17 serve_16_from_28
   +11 serve_17_from_28 +7 serve_18_from_28 +6 serve_19_from_28 +2 serve_20_from_28
   +16 serve_21_from_28 +8 serve_22_from_28 +12 serve_23_from_28 +19 serve_24_from_28
   +6 serve_25_from_28 +18 serve_26_from_28 +9 serve_27_from_28 +6 serve_28_from_28
   +16 serve_29_from_28 +11 serve_30_from_28 +19 serve_31_from_28 +8 serve_32_from_28
   +14 serve_33_from_28 +3 serve_34_from_28 +9 serve_35_from_28 <= 0
 capacity_29: -58 open_29 +9 serve_1_from_29 +4 serve_2_from_29 +18 serve_3_from_29
   +7 serve_4_from_29 +1 serve_5_from_29 +9 serve_6_from_29 +10 serve_7_from_29 +6 serve_8_from_29
   +18 serve_9_from_29 +9 serve_10_from_29 +17 serve_11_from_29 +4 serve_12_from_29
   +20 serve_13_from_29 +7 serve_14_from_29 +8 serve_15_from_29 +17 serve_16_from_29
   +11 serve_17_from_29 +7 serve_18_from_29 +6 serve_19_from_29 +2 serve_20_from_29
   +16 serve_21_from_29 +8 serve_22_from_29 +12 serve_23_from_29 +19 serve_24_from_29
   +6 serve_25_from_29 +18 serve_26_from_29 +9 serve_27_from_29 +6 serve_28_from_29
   +16 serve_29_from_29 +11 serve_30_from_29 +19 serve_31_from_29 +8 serve_32_from_29
   +14 serve_33_from_29 +3 serve_34_from_29 +9 serve_35_from_29 <= 0
 capacity_30: -58 open_30 +9 serve_1_from_30 +4 serve_2_from_30 +18 serve_3_from_30
   +7 serve_4_from_30 +1 serve_5_from_30 +9 serve_6_from_30 +10 serve_7_from_30 +6 serve_8_from_30
   +18 serve_9_from_30 +9 serve_10_from_30 +17 serve_11_from_30 +4 serve_12_from_30
   +20 serve_13_from_30 +7 serve_14_from_30 +8 serve_15_from_30 +17 serve_16_from_30
   +11 serve_17_from_30 +7 serve_18_from_30 +6 serve_19_from_30 +2 serve_20_from_30
   +16 serve_21_from_30 +8 serve_22_from_30 +12 serve_23_from_30 +19 serve_24_from_30
   +6 serve_25_from_30 +18 serve_26_from_30 +9 serve_27_from_30 +6 serve_28_from_30
   +16 serve_29_from_30 +11 serve_30_from_30 +19 serve_31_from_30 +8 serve_32_from_30
   +14 serve_33_from_30 +3 serve_34_from_30 +9 serve_35_from_30 <= 0
 capacity_31: -58 open_31 +9 serve_1_from_31 +4 serve_2_from_31 +18 serve_3_from_31
   +7 serve_4_from_31 +1 serve_5_from_31 +9 serve_6_from_31 +10 serve_7_from_31 +6 serve_8_from_31
   +18 serve_9_from_31 +9 serve_10_from_31 +17 serve_11_from_31 +4 serve_12_from_31
   +20 serve_13_from_31 +7 serve_14_from_31 +8 serve_15_from_31 +17 serve_16_from_31
   +11 serve_17_from_31 +7 serve_18_from_31 +6 serve_19_from_31 +2 serve_20_from_31
   +16 serve_21_from_31 +8 serve_22_from_31 +12 serve_23_from_31 +19 serve_24_from_31
   +6 serve_25_from_31 +18 serve_26_from_31 +9 serve_27_from_31 +6 serve_28_from_31
   +16 serve_29_from_31 +11 serve_30_from_31 +19 serve_31_from_31 +8 serve_32_from_31
   +14 serve_33_from_31 +3 serve_34_from_31 +9 serve_35_from_31 <= 0
 capacity_32: -58 open_32 +9 serve_1_from_32 +4 serve_2_from_32 +18 serve_3_from_32
   +7 serve_4_from_32 +1 serve_5_from_32 +9 serve_6_from_32 +10 serve_7_from_32 +6 serve_8_from_32
   +18 serve_9_from_32 +9 serve_10_from_32 +17 serve_11_from_32 +4 serve_12_from_32
   +20 serve_13_from_32 +7 serve_14_from_32 +8 serve_15_from_32 +17 serve_16_from_32
   +11 serve_17_from_32 +7 serve_18_from_32 +6 serve_19_from_32 +2 serve_20_from_32
   +16 serve_21_from_32 +8 serve_22_from_32 +12 serve_23_from_32 +19 serve_24_from_32
   +6 serve_25_from_32 +18 serve_26_from_32 +9 serve_27_from_32 +6 serve_28_from_32
   +16 serve_29_from_32 +11 serve_30_from_32 +19 serve_31_from_32 +8 serve_32_from_32
   +14 serve_33_from_32 +3 serve_34_from_32 +9 serve_35_from_32 <= 0
 capacity_33: -58 open_33 +9 serve_1_from_33 +4 serve_2_from_33 +18 serve_3_from_33
   +7 serve_4_from_33 +1 serve_5_from_33 +9 serve_6_from_33 +10 serve_7_from_33 +6 serve_8_from_33
   +18 serve_9_from_33 +9 serve_10_from_33 +17 serve_11_from_33 +4 serve_12_from_33
   +20 serve_13_from_33 +7 serve_14_from_33 +8 serve_15_from_33 +17 serve_16_from_33
   +11 serve_17_from_33 +7 serve_18_from_33 +6 serve_19_from_33 +2 serve_20_from_33
   +16 serve_21_from_33 +8 serve_22_from_33 +12 serve_23_from_33 +19 serve_24_from_33
   +6 serve_25_from_33 +18 serve_26_from_33 +9 serve_27_from_33 +6 serve_28_from_33
   +16 serve_29_from_33 +11 serve_30_from_33 +19 serve_31_from_33 +8 serve_32_from_33
   +14 serve_33_from_33 +3 serve_34_from_33 +9 serve_35_from_33 <= 0
 capacity_34: -58 open_34 +9 serve_1_from_34 +4 serve_2_from_34 +18 serve_3_from_34
   +7 serve_4_from_34 +1 serve_5_from_34 +9 serve_6_from_34 +10 serve_7_from_34 +6 serve_8_from_34
   +18 serve_9_from_34 +9 serve_10_from_34 +17 serve_11_from_34 +4 serve_12_from_34
   +20 serve_13_from_34 +7 serve_14_from_34 +8 serve_15_from_34 +17 serve_16_from_34
   +11 serve_17_from_34 +7 serve_18_from_34 +6 serve_19_from_34 +2 serve_20_from_34
   +16 serve_21_from_34 +8 serve_22_from_34 +12 serve_23_from_34 +19 serve_24_from_34
   +6 serve_25_from_34 +18 serve_26_from_34 +9 serve_27_from_34 +6 serve_28_from_34
   +16 serve_29_from_34 +11 serve_30_from_34 +19 serve_31_from_34 +8 serve_32_from_34
   +14 serve_33_from_34 +3 serve_34_from_34 +9 serve_35_from_34 <= 0
 capacity_35: -58 open_35 +9 serve_1_from_35 +4 serve_2_from_35 +18 serve_3_from_35
   +7 serve_4_from_35 +1 serve_5_from_35 +9 serve_6_from_35 +10 serve_7_from_35 +6 serve_8_from_35
   +18 serve_9_from_35 +9 serve_10_from_35 +17 serve_11_from_35 +4 serve_12_from_35
   +20 serve_13_from_35 +7 serve_14_from_35 +8 serve_15_from_35 +17 serve_16_from_35
   +11 serve_17_from_35 +7 serve_18_from_35 +6 serve_19_from_35 +2 serve_20_from_35
   +16 serve_21_from_35 +8 serve_22_from_35 +12 serve_23_from_35 +19 serve_24_from_35
   +6 serve_25_from_35 +18 serve_26_from_35 +9 serve_27_from_35 +6 serve_28_from_35
   +16 serve_29_from_35 +11 serve_30_from_35 +19 serve_31_from_35 +8 serve_32_from_35
   +14 serve_33_from_35 +3 serve_34_from_35 +9 serve_35_from_35 <= 0
Bounds
Binaries
 open_1
 open_2
 open_3
 open_4
 open_5
 open_6
 open_7
 open_8
 open_9
 open_10
 open_11
 open_12
 open_13
 open_14
 open_15
 open_16
 open_17
 open_18
 open_19
 open_20
 open_21
 open_22
 open_23
 open_24
 open_25
 open_26
 open_27
 open_28
 open_29
 open_30
 open_31
 open_32
 open_33
 open_34
 open_35
 serve_1_from_1
 serve_1_from_2
 serve_1_from_3
 serve_1_from_4
 serve_1_from_5
 serve_1_from_6
 serve_1_from_7
 serve_1_from_8
 serve_1_from_9
 serve_1_from_10
 serve_1_from_11
 serve_1_from_12
 serve_1_from_13
 serve_1_from_14
 serve_1_from_15
 serve_1_from_16
 serve_1_from_17
 serve_1_from_18
 serve_1_from_19
 serve_1_from_20
 serve_1_from_21
 serve_1_from_22
 serve_1_from_23
 serve_1_from_24
 serve_1_from_25
 serve_1_from_26
 serve_1_from_27
 serve_1_from_28
 serve_1_from_29
 serve_1_from_30
 serve_1_from_31
 serve_1_from_32
 serve_1_from_33
 serve_1_from_34
 serve_1_from_35
 serve_2_from_1
 serve_2_from_2
 serve_2_from_3
 serve_2_from_4
 serve_2_from_5
 serve_2_from_6
 serve_2_from_7
 serve_2_from_8
 serve_2_from_9
 serve_2_from_10
 serve_2_from_11
 serve_2_from_12
 serve_2_from_13
 serve_2_from_14
 serve_2_from_15
 serve_2_from_16
 serve_2_from_17
 serve_2_from_18
 serve_2_from_19
 serve_2_from_20
 serve_2_from_21
 serve_2_from_22
 serve_2_from_23
 serve_2_from_24
 serve_2_from_25
 serve_2_from_26
 serve_2_from_27
 serve_2_from_28
 serve_2_from_29
 serve_2_from_30
 serve_2_from_31
 serve_2_from_32
 serve_2_from_33
 serve_2_from_34
 serve_2_from_35
 serve_3_from_1
 serve_3_from_2
 serve_3_from_3
 serve_3_from_4
 serve_3_from_5
 serve_3_from_6
 serve_3_from_7
 serve_3_from_8
 serve_3_from_9
 serve_3_from_10
 serve_3_from_11
 serve_3_from_12
 serve_3_from_13
 serve_3_from_14
 serve_3_from_15
 serve_3_from_16
 serve_3_from_17
 serve_3_from_18
 serve_3_from_19
 serve_3_from_20
 serve_3_from_21
 serve_3_from_22
 serve_3_from_23
 serve_3_from_24
 serve_3_from_25
 serve_3_from_26
 serve_3_from_27
 serve_3_from_28
 serve_3_from_29
 serve_3_from_30
 serve_3_from_31
 serve_3_from_32
 serve_3_from_33
 serve_3_from_34
 serve_3_from_35
 serve_4_from_1
 serve_4_from_2
 serve_4_from_3
 serve_4_from_4
 serve_4_from_5
 serve_4_from_6
 serve_4_from_7
 serve_4_from_8
 serve_4_from_9
 serve_4_from_10
 serve_4_from_11
 serve_4_from_12
 serve_4_from_13
 serve_4_from_14
 serve_4_from_15
 serve_4_from_16
 serve_4_from_17
 serve_4_from_18
 serve_4_from_19
 serve_4_from_20
 serve_4_from_21
 serve_4_from_22
 serve_4_from_23
 serve_4_from_24
 serve_4_from_25
 serve_4_from_26
 serve_4_from_27
 serve_4_from_28
 serve_4_from_29
 serve_4_from_30
 serve_4_from_31
 serve_4_from_32
 serve_4_from_33
 serve_4_from_34
 serve_4_from_35
 serve_5_from_1
 serve_5_from_2
 serve_5_from_3
 serve_5_from_4
 serve_5_from_5
 serve_5_from_6
 serve_5_from_7
 serve_5_from_8
 serve_5_from_9
 serve_5_from_10
 serve_5_from_11
 serve_5_from_12
 serve_5_from_13
 serve_5_from_14
 serve_5_from_15
 serve_5_from_16
 serve_5_from_17
 serve_5_from_18
 serve_5_from_19
 serve_5_from_20
 serve_5_from_21
 serve_5_from_22
 serve_5_from_23
 serve_5_from_24
 serve_5_from_25
 serve_5_from_26
 serve_5_from_27
 serve_5_from_28
 serve_5_from_29
 serve_5_from_30
 serve_5_from_31
 serve_5_from_32
 serve_5_from_33
 serve_5_from_34
 serve_5_from_35
 serve_6_from_1
 serve_6_from_2
 serve_6_from_3
 serve_6_from_4
 serve_6_from_5
 serve_6_from_6
 serve_6_from_7
 serve_6_from_8
 serve_6_from_9
 serve_6_from_10
 serve_6_from_11
 serve_6_from_12
 serve_6_from_13
 serve_6_from_14
 serve_6_from_15
 serve_6_from_16
 serve_6_from_17
 serve_6_from_18
 serve_6_from_19
 serve_6_from_20
 serve_6_from_21
 serve_6_from_22
 serve_6_from_23
 serve_6_from_24
 serve_6_from_25
 serve_6_from_26
 serve_6_from_27
 serve_6_from_28
 serve_6_from_29
 serve_6_from_30
 serve_6_from_31
 serve_6_from_32
 serve_6_from_33
 serve_6_from_34
 serve_6_from_35
 serve_7_from_1
 serve_7_from_2
 serve_7_from_3
 serve_7_from_4
 serve_7_from_5
 serve_7_from_6
 serve_7_from_7
 serve_7_from_8
 serve_7_from_9
 serve_7_from_10
 serve_7_from_11
 serve_7_from_12
 serve_7_from_13
 serve_7_from_14
 serve_7_from_15
 serve_7_from_16
 serve_7_from_17
 serve_7_from_18
 serve_7_from_19
 serve_7_from_20
 serve_7_from_21
 serve_7_from_22
 serve_7_from_23
 serve_7_from_24
 serve_7_from_25
 serve_7_from_26
 serve_7_from_27
 serve_7_from_28
 serve_7_from_29
 serve_7_from_30
 serve_7_from_31
 serve_7_from_32
 serve_7_from_33
 serve_7_from_34
 serve_7_from_35
 serve_8_from_1
 serve_8_from_2
 serve_8_from_3
 serve_8_from_4
 serve_8_from_5
 serve_8_from_6
 serve_8_from_7
 serve_8_from_8
 serve_8_from_9
 serve_8_from_10
 serve_8_from_11
 serve_8_from_12
 serve_8_from_13
 serve_8_from_14
 serve_8_from_15
 serve_8_from_16
 serve_8_from_17
 serve_8_from_18
 serve_8_from_19
 serve_8_from_20
 serve_8_from_21
 serve_8_from_22
 serve_8_from_23
 serve_8_from_24
 serve_8_from_25
 serve_8_from_26
 serve_8_from_27
 serve_8_from_28
 serve_8_from_29
 serve_8_from_30
 serve_8_from_31
 serve_8_from_32
 serve_8_from_33
 serve_8_from_34
 serve_8_from_35
 serve_9_from_1
 serve_9_from_2
 serve_9_from_3
 serve_9_from_4
 serve_9_from_5
 serve_9_from_6
 serve_9_from_7
 serve_9_from_8
 serve_9_from_9
 serve_9_from_10
 serve_9_from_11
 serve_9_from_12
 serve_9_from_13
 serve_9_from_14
 serve_9_from_15
 serve_9_from_16
 serve_9_from_17
 serve_9_from_18
 serve_9_from_19
 serve_9_from_20
 serve_9_from_21
 serve_9_from_22
 serve_9_from_23
 serve_9_from_24
 serve_9_from_25
 serve_9_from_26
 serve_9_from_27
 serve_9_from_28
 serve_9_from_29
 serve_9_from_30
 serve_9_from_31
 serve_9_from_32
 serve_9_from_33
 serve_9_from_34
 serve_9_from_35
 serve_10_from_1
 serve_10_from_2
 serve_10_from_3
 serve_10_from_4
 serve_10_from_5
 serve_10_from_6
 serve_10_from_7
 serve_10_from_8
 serve_10_from_9
 serve_10_from_10
 serve_10_from_11
 serve_10_from_12
 serve_10_from_13
 serve_10_from_14
 serve_10_from_15
 serve_10_from_16
 serve_10_from_17
 serve_10_from_18
 serve_10_from_19
 serve_10_from_20
 serve_10_from_21
 serve_10_from_22
 serve_10_from_23
 serve_10_from_24
 serve_10_from_25
 serve_10_from_26
 serve_10_from_27
 serve_10_from_28
 serve_10_from_29
 serve_10_from_30
 serve_10_from_31
 serve_10_from_32
 serve_10_from_33
 serve_10_from_34
 serve_10_from_35
 serve_11_from_1
 serve_11_from_2
 serve_11_from_3
 serve_11_from_4
 serve_11_from_5
 serve_11_from_6
 serve_11_from_7
 serve_11_from_8
 serve_11_from_9
 serve_11_from_10
 serve_11_from_11
 serve_11_from_12
 serve_11_from_13
 serve_11_from_14
 serve_11_from_15
 serve_11_from_16
 serve_11_from_17
 serve_11_from_18
 serve_11_from_19
 serve_11_from_20
 serve_11_from_21
 serve_11_from_22
 serve_11_from_23
 serve_11_from_24
 serve_11_from_25
 serve_11_from_26
 serve_11_from_27
 serve_11_from_28
 serve_11_from_29
 serve_11_from_30
 serve_11_from_31
 serve_11_from_32
 serve_11_from_33
 serve_11_from_34
 serve_11_from_35
 serve_12_from_1
 serve_12_from_2
 serve_12_from_3
 serve_12_from_4
 serve_12_from_5
 serve_12_from_6
 serve_12_from_7
 serve_12_from_8
 serve_12_from_9
 serve_12_from_10
 serve_12_from_11
 serve_12_from_12
 serve_12_from_13
 serve_12_from_14
 serve_12_from_15
 serve_12_from_16
 serve_12_from_17
 serve_12_from_18
 serve_12_from_19
 serve_12_from_20
 serve_12_from_21
 serve_12_from_22
 serve_12_from_23
 serve_12_from_24
 serve_12_from_25
 serve_12_from_26
 serve_12_from_27
 serve_12_from_28
 serve_12_from_29
 serve_12_from_30
 serve_12_from_31
 serve_12_from_32
 serve_12_from_33
 serve_12_from_34
 serve_12_from_35
 serve_13_from_1
 serve_13_from_2
 serve_13_from_3
 serve_13_from_4
 serve_13_from_5
 serve_13_from_6
 serve_13_from_7
 serve_13_from_8
 serve_13_from_9
 serve_13_from_10
 serve_13_from_11
 serve_13_from_12
 serve_13_from_13
 serve_13_from_14
 serve_13_from_15
 serve_13_from_16
 serve_13_from_17
 serve_13_from_18
 serve_13_from_19
 serve_13_from_20
 serve_13_from_21
 serve_13_from_22
 serve_13_from_23
 serve_13_from_24
 serve_13_from_25
 serve_13_from_26
 serve_13_from_27
 serve_13_from_28
 serve_13_from_29
 serve_13_from_30
 serve_13_from_31
 serve_13_from_32
 serve_13_from_33
 serve_13_from_34
 serve_13_from_35
 serve_14_from_1
 serve_14_from_2
 serve_14_from_3
 serve_14_from_4
 serve_14_from_5
 serve_14_from_6
 serve_14_from_7
 serve_14_from_8
 serve_14_from_9
 serve_14_from_10
 serve_14_from_11
 serve_14_from_12
 serve_14_from_13
 serve_14_from_14
 serve_14_from_15
 serve_14_from_16
 serve_14_from_17
 serve_14_from_18
 serve_14_from_19
 serve_14_from_20
 serve_14_from_21
 serve_14_from_22
 serve_14_from_23
 serve_14_from_24
 serve_14_from_25
 serve_14_from_26
 serve_14_from_27
 serve_14_from_28
 serve_14_from_29
 serve_14_from_30
 serve_14_from_31
 serve_14_from_32
 serve_14_from_33
 serve_14_from_34
 serve_14_from_35
 serve_15_from_1
 serve_15_from_2
 serve_15_from_3
 serve_15_from_4
 serve_15_from_5
 serve_15_from_6
 serve_15_from_7
 serve_15_from_8
 serve_15_from_9
 serve_15_from_10
 serve_15_from_11
 serve_15_from_12
 serve_15_from_13
 serve_15_from_14
 serve_15_from_15
 serve_15_from_16
 serve_15_from_17
 serve_15_from_18
 serve_15_from_19
 serve_15_from_20
 serve_15_from_21
 serve_15_from_22
 serve_15_from_23
 serve_15_from_24
 serve_15_from_25
 serve_15_from_26
 serve_15_from_27
 serve_15_from_28
 serve_15_from_29
 serve_15_from_30
 serve_15_from_31
 serve_15_from_32
 serve_15_from_33
 serve_15_from_34
 serve_15_from_35
 serve_16_from_1
 serve_16_from_2
 serve_16_from_3
 serve_16_from_4
 serve_16_from_5
 serve_16_from_6
 serve_16_from_7
 serve_16_from_8
 serve_16_from_9
 serve_16_from_10
 serve_16_from_11
 serve_16_from_12
 serve_16_from_13
 serve_16_from_14
 serve_16_from_15
 serve_16_from_16
 serve_16_from_17
 serve_16_from_18
 serve_16_from_19
 serve_16_from_20
 serve_16_from_21
 serve_16_from_22
 serve_16_from_23
 serve_16_from_24
 serve_16_from_25
 serve_16_from_26
 serve_16_from_27
 serve_16_from_28
 serve_16_from_29
 serve_16_from_30
 serve_16_from_31
 serve_16_from_32
 serve_16_from_33
 serve_16_from_34
 serve_16_from_35
 serve_17_from_1
 serve_17_from_2
 serve_17_from_3
 serve_17_from_4
 serve_17_from_5
 serve_17_from_6
 serve_17_from_7
 serve_17_from_8
 serve_17_from_9
 serve_17_from_10
 serve_17_from_11
 serve_17_from_12
 serve_17_from_13
 serve_17_from_14
 serve_17_from_15
 serve_17_from_16
 serve_17_from_17
 serve_17_from_18
 serve_17_from_19
 serve_17_from_20
 serve_17_from_21
 serve_17_from_22
 serve_17_from_23
 serve_17_from_24
 serve_17_from_25
 serve_17_from_26
 serve_17_from_27
 serve_17_from_28
 serve_17_from_29
 serve_17_from_30
 serve_17_from_31
 serve_17_from_32
 serve_17_from_33
 serve_17_from_34
 serve_17_from_35
 serve_18_from_1
 serve_18_from_2
 serve_18_from_3
 serve_18_from_4
 serve_18_from_5
 serve_18_from_6
 serve_18_from_7
 serve_18_from_8
 serve_18_from_9
 serve_18_from_10
 serve_18_from_11
 serve_18_from_12
 serve_18_from_13
 serve_18_from_14
 serve_18_from_15
 serve_18_from_16
 serve_18_from_17
 serve_18_from_18
 serve_18_from_19
 serve_18_from_20
 serve_18_from_21
 serve_18_from_22
 serve_18_from_23
 serve_18_from_24
 serve_18_from_25
 serve_18_from_26
 serve_18_from_27
 serve_18_from_28
 serve_18_from_29
 serve_18_from_30
 serve_18_from_31
 serve_18_from_32
 serve_18_from_33
 serve_18_from_34
 serve_18_from_35
 serve_19_from_1
 serve_19_from_2
 serve_19_from_3
 serve_19_from_4
 serve_19_from_5
 serve_19_from_6
 serve_19_from_7
 serve_19_from_8
 serve_19_from_9
 serve_19_from_10
 serve_19_from_11
 serve_19_from_12
 serve_19_from_13
 serve_19_from_14
 serve_19_from_15
 serve_19_from_16
 serve_19_from_17
 serve_19_from_18
 serve_19_from_19
 serve_19_from_20
 serve_19_from_21
 serve_19_from_22
 serve_19_from_23
 serve_19_from_24
 serve_19_from_25
 serve_19_from_26
 serve_19_from_27
 serve_19_from_28
 serve_19_from_29
 serve_19_from_30
 serve_19_from_31
 serve_19_from_32
 serve_19_from_33
 serve_19_from_34
 serve_19_from_35
 serve_20_from_1
 serve_20_from_2
 serve_20_from_3
 serve_20_from_4
 serve_20_from_5
 serve_20_from_6
 serve_20_from_7
 serve_20_from_8
 serve_20_from_9
 serve_20_from_10
 serve_20_from_11
 serve_20_from_12
 serve_20_from_13
 serve_20_from_14
 serve_20_from_15
 serve_20_from_16
 serve_20_from_17
 serve_20_from_18
 serve_20_from_19
 serve_20_from_20
 serve_20_from_21
 serve_20_from_22
 serve_20_from_23
 serve_20_from_24
 serve_20_from_25
 serve_20_from_26
 serve_20_from_27
 serve_20_from_28
 serve_20_from_29
 serve_20_from_30
 serve_20_from_31
 serve_20_from_32
 serve_20_from_33
 serve_20_from_34
 serve_20_from_35
 serve_21_from_1
 serve_21_from_2
 serve_21_from_3
 serve_21_from_4
 serve_21_from_5
 serve_21_from_6
 serve_21_from_7
 serve_21_from_8
 serve_21_from_9
 serve_21_from_10
 serve_21_from_11
 serve_21_from_12
 serve_21_from_13
 serve_21_from_14
 serve_21_from_15
 serve_21_from_16
 serve_21_from_17
 serve_21_from_18
 serve_21_from_19
 serve_21_from_20
 serve_21_from_21
 serve_21_from_22
 serve_21_from_23
 serve_21_from_24
 serve_21_from_25
 serve_21_from_26
 serve_21_from_27
 serve_21_from_28
 serve_21_from_29
 serve_21_from_30
 serve_21_from_31
 serve_21_from_32
 serve_21_from_33
 serve_21_from_34
 serve_21_from_35
 serve_22_from_1
 serve_22_from_2
 serve_22_from_3
 serve_22_from_4
 serve_22_from_5
 serve_22_from_6
 serve_22_from_7
 serve_22_from_8
 serve_22_from_9
 serve_22_from_10
 serve_22_from_11
 serve_22_from_12
 serve_22_from_13
 serve_22_from_14
 serve_22_from_15
 serve_22_from_16
 serve_22_from_17
 serve_22_from_18
 serve_22_from_19
 serve_22_from_20
 serve_22_from_21
 serve_22_from_22
 serve_22_from_23
 serve_22_from_24
 serve_22_from_25
 serve_22_from_26
 serve_22_from_27
 serve_22_from_28
 serve_22_from_29
 serve_22_from_30
 serve_22_from_31
 serve_22_from_32
 serve_22_from_33
 serve_22_from_34
 serve_22_from_35
 serve_23_from_1
 serve_23_from_2
 serve_23_from_3
 serve_23_from_4
 serve_23_from_5
 serve_23_from_6
 serve_23_from_7
 serve_23_from_8
 serve_23_from_9
 serve_23_from_10
 serve_23_from_11
 serve_23_from_12
 serve_23_from_13
 serve_23_from_14
 serve_23_from_15
 serve_23_from_16
 serve_23_from_17
 serve_23_from_18
 serve_23_from_19
 serve_23_from_20
 serve_23_from_21
 serve_23_from_22
 serve_23_from_23
 serve_23_from_24
 serve_23_from_25
 serve_23_from_26
 serve_23_from_27
 serve_23_from_28
 serve_23_from_29
 serve_23_from_30
 serve_23_from_31
 serve_23_from_32
 serve_23_from_33
 serve_23_from_34
 serve_23_from_35
 serve_24_from_1
 serve_24_from_2
 serve_24_from_3
 serve_24_from_4
 serve_24_from_5
 serve_24_from_6
 serve_24_from_7
 serve_24_from_8
 serve_24_from_9
 serve_24_from_10
 serve_24_from_11
 serve_24_from_12
 serve_24_from_13
 serve_24_from_14
 serve_24_from_15
 serve_24_from_16
 serve_24_from_17
 serve_24_from_18
 serve_24_from_19
 serve_24_from_20
 serve_24_from_21
 serve_24_from_22
 serve_24_from_23
 serve_24_from_24
 serve_24_from_25
 serve_24_from_26
 serve_24_from_27
 serve_24_from_28
 serve_24_from_29
 serve_24_from_30
 serve_24_from_31
 serve_24_from_32
 serve_24_from_33
 serve_24_from_34
 serve_24_from_35
 serve_25_from_1
 serve_25_from_2
 serve_25_from_3
 serve_25_from_4
 serve_25_from_5
 serve_25_from_6
 serve_25_from_7
 serve_25_from_8
 serve_25_from_9
 serve_25_from_10
 serve_25_from_11
 serve_25_from_12
 serve_25_from_13
 serve_25_from_14
 serve_25_from_15
 serve_25_from_16
 serve_25_from_17
 serve_25_from_18
 serve_25_from_19
 serve_25_from_20
 serve_25_from_21
 serve_25_from_22
 serve_25_from_23
 serve_25_from_24
 serve_25_from_25
 serve_25_from_26
 serve_25_from_27
 serve_25_from_28
 serve_25_from_29
 serve_25_from_30
 serve_25_from_31
 serve_25_from_32
 serve_25_from_33
 serve_25_from_34
 serve_25_from_35
 serve_26_from_1
 serve_26_from_2
 serve_26_from_3
 serve_26_from_4
 serve_26_from_5
 serve_26_from_6
 serve_26_from_7
 serve_26_from_8
 serve_26_from_9
 serve_26_from_10
 serve_26_from_11
 serve_26_from_12
 serve_26_from_13
 serve_26_from_14
 serve_26_from_15
 serve_26_from_16
 serve_26_from_17
 serve_26_from_18
 serve_26_from_19
 serve_26_from_20
 serve_26_from_21
 serve_26_from_22
 serve_26_from_23
 serve_26_from_24
 serve_26_from_25
 serve_26_from_26
 serve_26_from_27
 serve_26_from_28
 serve_26_from_29
 serve_26_from_30
 serve_26_from_31
 serve_26_from_32
 serve_26_from_33
 serve_26_from_34
 serve_26_from_35
 serve_27_from_1
 serve_27_from_2
 serve_27_from_3
 serve_27_from_4
 serve_27_from_5
 serve_27_from_6
 serve_27_from_7
 serve_27_from_8
 serve_27_from_9
 serve_27_from_10
 serve_27_from_11
 serve_27_from_12
 serve_27_from_13
 serve_27_from_14
 serve_27_from_15
 serve_27_from_16
 serve_27_from_17
 serve_27_from_18
 serve_27_from_19
 serve_27_from_20
 serve_27_from_21
 serve_27_from_22
 serve_27_from_23
 serve_27_from_24
 serve_27_from_25
 serve_27_from_26
 serve_27_from_27
 serve_27_from_28
 serve_27_from_29
 serve_27_from_30
 serve_27_from_31
 serve_27_from_32
 serve_27_from_33
 serve_27_from_34
 serve_27_from_35
 serve_28_from_1
 serve_28_from_2
 serve_28_from_3
 serve_28_from_4
 serve_28_from_5
 serve_28_from_6
 serve_28_from_7
 serve_28_from_8
 serve_28_from_9
 serve_28_from_10
 serve_28_from_11
 serve_28_from_12
 serve_28_from_13
 serve_28_from_14
 serve_28_from_15
 serve_28_from_16
 serve_28_from_17
 serve_28_from_18
 serve_28_from_19
 serve_28_from_20
 serve_28_from_21
 serve_28_from_22
 serve_28_from_23
 serve_28_from_24
 serve_28_from_25
 serve_28_from_26
 serve_28_from_27
 serve_28_from_28
 serve_28_from_29
 serve_28_from_30
 serve_28_from_31
 serve_28_from_32
 serve_28_from_33
 serve_28_from_34
 serve_28_from_35
 serve_29_from_1
 serve_29_from_2
 serve_29_from_3
 serve_29_from_4
 serve_29_from_5
 serve_29_from_6
 serve_29_from_7
 serve_29_from_8
 serve_29_from_9
 serve_29_from_10
 serve_29_from_11
 serve_29_from_12
 serve_29_from_13
 serve_29_from_14
 serve_29_from_15
 serve_29_from_16
 serve_29_from_17
 serve_29_from_18
 serve_29_from_19
 serve_29_from_20
 serve_29_from_21
 serve_29_from_22
 serve_29_from_23
 serve_29_from_24
 serve_29_from_25
 serve_29_from_26
 serve_29_from_27
 serve_29_from_28
 serve_29_from_29
 serve_29_from_30
 serve_29_from_31
 serve_29_from_32
 serve_29_from_33
 serve_29_from_34
 serve_29_from_35
 serve_30_from_1
 serve_30_from_2
 serve_30_from_3
 serve_30_from_4
 serve_30_from_5
 serve_30_from_6
 serve_30_from_7
 serve_30_from_8
 serve_30_from_9
 serve_30_from_10
 serve_30_from_11
 serve_30_from_12
 serve_30_from_13
 serve_30_from_14
 serve_30_from_15
 serve_30_from_16
 serve_30_from_17
 serve_30_from_18
 serve_30_from_19
 serve_30_from_20
 serve_30_from_21
 serve_30_from_22
 serve_30_from_23
 serve_30_from_24
 serve_30_from_25
 serve_30_from_26
 serve_30_from_27
 serve_30_from_28
 serve_30_from_29
 serve_30_from_30
 serve_30_from_31
 serve_30_from_32
 serve_30_from_33
 serve_30_from_34
 serve_30_from_35
 serve_31_from_1
 serve_31_from_2
 serve_31_from_3
 serve_31_from_4
 serve_31_from_5
 serve_31_from_6
 serve_31_from_7
 serve_31_from_8
 serve_31_from_9
 serve_31_from_10
 serve_31_from_11
 serve_31_from_12
 serve_31_from_13
 serve_31_from_14
 serve_31_from_15
 serve_31_from_16
 serve_31_from_17
 serve_31_from_18
 serve_31_from_19
 serve_31_from_20
 serve_31_from_21
 serve_31_from_22
 serve_31_from_23
 serve_31_from_24
 serve_31_from_25
 serve_31_from_26
 serve_31_from_27
 serve_31_from_28
 serve_31_from_29
 serve_31_from_30
 serve_31_from_31
 serve_31_from_32
 serve_31_from_33
 serve_31_from_34
 serve_31_from_35
 serve_32_from_1
 serve_32_from_2
 serve_32_from_3
 serve_32_from_4
 serve_32_from_5
 serve_32_from_6
 serve_32_from_7
 serve_32_from_8
 serve_32_from_9
 serve_32_from_10
 serve_32_from_11
 serve_32_from_12
 serve_32_from_13
 serve_32_from_14
 serve_32_from_15
 serve_32_from_16
 serve_32_from_17
 serve_32_from_18
 serve_32_from_19
 serve_32_from_20
 serve_32_from_21
 serve_32_from_22
 serve_32_from_23
 serve_32_from_24
 serve_32_from_25
 serve_32_from_26
 serve_32_from_27
 serve_32_from_28
 serve_32_from_29
 serve_32_from_30
 serve_32_from_31
 serve_32_from_32
 serve_32_from_33
 serve_32_from_34
 serve_32_from_35
 serve_33_from_1
 serve_33_from_2
 serve_33_from_3
 serve_33_from_4
 serve_33_from_5
 serve_33_from_6
 serve_33_from_7
 serve_33_from_8
 serve_33_from_9
 serve_33_from_10
 serve_33_from_11
 serve_33_from_12
 serve_33_from_13
 serve_33_from_14
 serve_33_from_15
 serve_33_from_16
 serve_33_from_17
 serve_33_from_18
 serve_33_from_19
 serve_33_from_20
 serve_33_from_21
 serve_33_from_22
 serve_33_from_23
 serve_33_from_24
 serve_33_from_25
 serve_33_from_26
 serve_33_from_27
 serve_33_from_28
 serve_33_from_29
 serve_33_from_30
 serve_33_from_31
 serve_33_from_32
 serve_33_from_33
 serve_33_from_34
 serve_33_from_35
 serve_34_from_1
 serve_34_from_2
 serve_34_from_3
 serve_34_from_4
 serve_34_from_5
 serve_34_from_6
 serve_34_from_7
 serve_34_from_8
 serve_34_from_9
 serve_34_from_10
 serve_34_from_11
 serve_34_from_12
 serve_34_from_13
 serve_34_from_14
 serve_34_from_15
 serve_34_from_16
 serve_34_from_17
 serve_34_from_18
 serve_34_from_19
 serve_34_from_20
 serve_34_from_21
 serve_34_from_22
 serve_34_from_23
 serve_34_from_24
 serve_34_from_25
 serve_34_from_26
 serve_34_from_27
 serve_34_from_28
 serve_34_from_29
 serve_34_from_30
 serve_34_from_31
 serve_34_from_32
 serve_34_from_33
 serve_34_from_34
 serve_34_from_35
 serve_35_from_1
 serve_35_from_2
 serve_35_from_3
 serve_35_from_4
 serve_35_from_5
 serve_35_from_6
 serve_35_from_7
 serve_35_from_8
 serve_35_from_9
 serve_35_from_10
 serve_35_from_11
 serve_35_from_12
 serve_35_from_13
 serve_35_from_14
 serve_35_from_15
 serve_35_from_16
 serve_35_from_17
 serve_35_from_18
 serve_35_from_19
 serve_35_from_20
 serve_35_from_21
 serve_35_from_22
 serve_35_from_23
 serve_35_from_24
 serve_35_from_25
 serve_35_from_26
 serve_35_from_27
 serve_35_from_28
 serve_35_from_29
 serve_35_from_30
 serve_35_from_31
 serve_35_from_32
 serve_35_from_33
 serve_35_from_34
 serve_35_from_35
End
