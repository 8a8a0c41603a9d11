// Written by scripts/freeze-edition.js, and never edited.
export default {
  fingerprint: '209409a576c0f7f5',
  cases: `
d3d10/slot-selection/either-winding /kind=viewport#be7ed6 /kind=scissor#9f5044
d3d10/slot-selection/when-the-first-slot-admits-nothing #3320e5
d3d10/slot-selection/shown-after-clipping #ead0a4
d3d10/index-out-of-range/shown-with-one-slot #639994
d3d10/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#93e6f7 /kind=viewport/scene=2#d1bb90 /kind=scissor/scene=1#0e0b25 /kind=scissor/scene=2#031393
d3d10/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#12d309 /axis=x/size=200#78410a /axis=y/size=80#93ce30 /axis=y/size=200#d1f984
d3d10/empty-viewport/at-the-end-of-the-array /live=1#a18d13 /live=14#6d448e
d3d10/scissor-test/large-areas /target=640x480#fc080f /target=1920x1080#acc333
d3d10/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#08d77f /shape=triangle/viewport=part#66995c /shape=triangle-from-below/viewport=whole#19692c /shape=triangle-from-below/viewport=part#13408a /shape=beyond-the-guard-band/viewport=whole#e7274e /shape=beyond-the-guard-band/viewport=part#174d4d /shape=quad/viewport=whole#26fa5b /shape=quad/viewport=part#7dae92 /shape=strip/viewport=whole#09a3b2 /shape=strip/viewport=part#a2fb92
d3d10/scissor-test/around-tile-boundaries /tile=4#6216ce /tile=8#38228f /tile=16#a01b8a /tile=32#416925 /tile=64#c04c9b
d3d10/scissor-test/on-a-target-of-one-line /axis=x#15c462 /axis=y#9ef514
d3d10/scissor-test/on-a-tiny-target /size=4#d13c0d /size=8#e09a8c
d3d10/scissor-enable/off-on-a-long-target /axis=x#82215f /axis=y#6ff75b
d3d10/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#619b4b /rect=no-width/topology=line-list#38c25a /rect=no-height/topology=point-list#4262a8 /rect=no-height/topology=line-list#0ea18b /rect=zeros/topology=point-list#34f438 /rect=zeros/topology=line-list#1bcba0 /rect=far-corner/topology=point-list#29eabb /rect=far-corner/topology=line-list#e61421
d3d10/empty-scissor/in-every-slot-at-once #2bf38c
d3d10/empty-scissor/along-the-first-row-or-column /axis=x#c08287 /axis=y#2b124e
d3d10/oversize-scissor/as-large-as-the-target #ea7f00
d3d10/oversize-scissor/just-past-each-power-of-two /axis=x#33b53f /axis=y#d0f238
d3d10/negative-scissor/near-edge /axis=x/from=-32768#201602 /axis=y/from=-32768#8dacef
d3d10/negative-scissor/past-both-ends /axis=x/by=7#3bd64f /axis=x/by=32767#37805a /axis=y/by=7#f489fb /axis=y/by=32767#84648b
d3d10/negative-scissor/cuts-points-at-its-far-edge /axis=x#141814 /axis=y#f7a5e3
d3d10/depth-range/slots-that-differ-in-nothing-else /end=min#2e7e49 /end=max#1626a2
d3d10/depth-range/keeps-every-bit /range=flat#0ec1ab /range=wide#7b4ed6
d3d10/depth-clip/in-a-range-of-one-depth #d0aded
d3d10/depth-clip/under-a-depth-from-the-shader #5e0118
d3d10/depth-clamp/points-and-lines /depth=interpolated#fde996 /depth=from-the-shader#917551
d3d10/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#081e6f /end=far#916ade
d3d10/state-changes/ten-thousand-commands #24dfac
d3d10/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#1b8530 /kind=viewport/other=strip#4ef7cc /kind=viewport/other=indexed-slot#70a37a /kind=viewport/other=index-buffer#130b19 /kind=scissor/other=point#e31703 /kind=scissor/other=strip#9e8871 /kind=scissor/other=indexed-slot#27b332 /kind=scissor/other=index-buffer#2c226d
d3d10/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#6c946e /change=viewport/other=scissor/at=between#eca2ae /change=viewport/other=switch/at=before#18bfc6 /change=viewport/other=switch/at=between#6a45e8 /change=scissor/other=viewport/at=before#2aa5cc /change=scissor/other=viewport/at=between#3f896c /change=scissor/other=switch/at=before#beabfa /change=scissor/other=switch/at=between#149c76 /change=switch/other=viewport/at=before#518627 /change=switch/other=viewport/at=between#4cfff2 /change=switch/other=scissor/at=before#e2bd23 /change=switch/other=scissor/at=between#393f46
d3d10/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#e957c6 /kind=viewport/keeps=far-corner#bf4232 /kind=viewport/keeps=centre#977b5a /kind=scissor/keeps=near-corner#f33897 /kind=scissor/keeps=far-corner#8aaf53 /kind=scissor/keeps=centre#46258d
d3d10/state-changes/small-steps-of-depth /end=min#34de2d /end=max#0703db /end=both#90e5fb
d3d10/state-persists/through-a-huge-draw #8108af
d3d10/state-persists/across-work-on-a-subresource /on=level/work=clear#88e6b1 /on=level/work=copy#f33bbe /on=layer/work=clear#b3ae66 /on=layer/work=copy#1e862a
d3d10/state-persists/every-slot-across-a-thousand-draws #f185d1
d3d10/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#94dc67 /cut=by-its-shape/scissor=off#e7211e /cut=by-the-scissor/scissor=on#d7f221
d3d10/clear-ignores-state/twice-in-a-row /state=used#d41fff /state=pending#fb9f8e
d3d10/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#3f7d5a /beyond=viewport/state=pending#5a50c6 /beyond=scissor/state=used#97f481 /beyond=scissor/state=pending#6cb6ac
d3d10/target-change/rectangle-set-while-off /to=smaller/draw=between#8963be /to=smaller/draw=after#734fb7 /to=larger/draw=between#7189fb /to=larger/draw=after#a70cb7
d3d10/target-change/set-on-another-target /kind=viewport#81d98b /kind=scissor#877bc4
d3d10/target-change/one-side-grows-under-the-rectangle /axis=x#af9eeb /axis=y#a60ab4
d3d10/target-change/to-a-like-target /like=same-size/state=used#cd2132 /like=same-size/state=pending#d21508 /like=same-width/state=used#aa9601 /like=same-width/state=pending#32297f /like=same-height/state=used#31dfb9 /like=same-height/state=pending#b80493 /like=transposed/state=used#920277 /like=transposed/state=pending#4cc30e
d3d10/target-change/same-target-with-a-call-pending /kind=viewport#0c97f0 /kind=scissor#8a388f
d3d10/target-change/each-target-with-its-own-values /kind=viewport#922c4f /kind=scissor#5fef53
d3d10/target-change/through-many-changes #a8d050
d3d10/target-change/from-a-small-level /to=0#7db230 /to=1#2eb16f
d3d10/target-change/position-on-the-new-target #1a839b
d3d10/combined-rules/sampler /setting=no-index#3d40b3 /setting=no-index-clamped#11563f /setting=no-index-unscissored#90023e /setting=only-slot#e482c5 /setting=second-slot-unscissored#5259f7 /setting=middle-slot#f8ba9a /setting=last-slot#79e510 /setting=last-slot-clamped#db4a84
d3d10/combined-rules/sampler-with /feature=multisample#cb21be /feature=subresources#bc742d /feature=targets#59edab
d3d10/combined-rules/core /seed=1#c2800a /seed=2#14ff89 /seed=3#c3d09d /seed=4#fb82b3 /seed=5#db4a31 /seed=6#6f3e21 /seed=7#7637f9 /seed=8#54d322 /seed=9#9d46bd /seed=10#1e47a9 /seed=11#76688d /seed=12#1f02d8 /seed=13#0bc8da /seed=14#406464 /seed=15#dce748 /seed=16#9038a8 /seed=17#121ac7 /seed=18#74d836 /seed=19#c81a2b /seed=20#6e8c52 /seed=21#b25fe3 /seed=22#71d361 /seed=23#6e4962 /seed=24#e7d356 /seed=25#9020c0 /seed=26#48fc9c /seed=27#826803 /seed=28#2c4743 /seed=29#de56be /seed=30#124dcf /seed=31#c8393e /seed=32#c96417 /seed=33#b1bf1e /seed=34#194db6 /seed=35#8ae3be /seed=36#4016c9 /seed=37#7f7a69 /seed=38#c03061 /seed=39#99d2bb
d3d10/combined-rules/after-a-scene /seed=1/scene=1#e5bd7f /seed=1/scene=2#3e456e /seed=2/scene=1#697f57 /seed=2/scene=2#4030c8 /seed=3/scene=1#33a251 /seed=3/scene=2#b44809 /seed=4/scene=1#c771d3 /seed=4/scene=2#405487 /seed=5/scene=1#59ae48 /seed=5/scene=2#0f8bb1 /seed=6/scene=1#b0b230 /seed=6/scene=2#42aac3 /seed=7/scene=1#3fcc01 /seed=7/scene=2#76936b /seed=8/scene=1#705fae /seed=8/scene=2#fc0e3a /seed=9/scene=1#511425 /seed=9/scene=2#91f72f /seed=10/scene=1#d5fbe1 /seed=10/scene=2#5bb576 /seed=11/scene=1#088631 /seed=11/scene=2#f0a7cf /seed=12/scene=1#8c0336 /seed=12/scene=2#10d683 /seed=13/scene=1#53bb56 /seed=13/scene=2#4dabc5 /seed=14/scene=1#021121 /seed=14/scene=2#d8fd89 /seed=15/scene=1#12c9da /seed=15/scene=2#535972 /seed=16/scene=1#087944 /seed=16/scene=2#b17957 /seed=17/scene=1#db8a3a /seed=17/scene=2#b9bfd5 /seed=18/scene=1#138e91 /seed=18/scene=2#33615d
d3d10/combined-rules/with-depth /seed=1#490e7d /seed=2#d4d7f0 /seed=3#58741f /seed=4#01b4da /seed=5#b2c325 /seed=6#3b9895 /seed=7#839890 /seed=8#20bc46 /seed=9#7c906f /seed=10#36684e /seed=11#7b28ac /seed=12#f915a3 /seed=13#5332b0 /seed=14#ffcfcf /seed=15#b51563 /seed=16#1238d7 /seed=17#0638b8 /seed=18#e466b3 /seed=19#de3d85 /seed=20#68cc64
d3d10/combined-rules/with-strips /seed=1#488576 /seed=2#ad0fd0 /seed=3#24e5a7 /seed=4#848f93
d3d10/combined-rules/with-points-lines /seed=1#121315 /seed=2#577b20 /seed=3#e3ce86 /seed=4#e27afa /seed=5#4c14c5
d3d10/combined-rules/with-indexed /seed=1#286e89 /seed=2#759c6e /seed=3#08dcf9 /seed=4#d1e14e
d3d10/combined-rules/with-instanced /seed=1#b9f059 /seed=2#8983a4 /seed=3#1eedf9 /seed=4#43245b
d3d10/combined-rules/with-shade-position /seed=1#b336d2 /seed=2#1fb615 /seed=3#79c58f /seed=4#43ac13
d3d10/combined-rules/with-shade-index /seed=1#de9b13 /seed=2#7ad9b9 /seed=3#87d31c /seed=4#b6ae89
d3d10/combined-rules/with-targets /seed=1#92c4ca /seed=2#7b6b1b /seed=3#ac6dd2 /seed=4#97da3b /seed=5#ba45cf /seed=6#90a094
d3d10/combined-rules/with-copies /seed=1#5df744 /seed=2#c58532 /seed=3#9d8669 /seed=4#21afba /seed=5#e80d6a /seed=6#818ebf
d3d10/combined-rules/with-multisample /seed=1#ac6eef /seed=2#e636be /seed=3#3e9cef /seed=4#df6bf3
d3d10/combined-rules/with-subresources /seed=1#786346 /seed=2#136545 /seed=3#f51a5a /seed=4#97bc9c
d3d10/combined-rules/with-resolves /seed=1#acbf8f /seed=2#57115b /seed=3#b7a718 /seed=4#107972 /seed=5#502a3b /seed=6#18643e
d3d10/combined-rules/with-mipmaps /seed=1#f44cda /seed=2#fad753 /seed=3#2faa72 /seed=4#c8fe95 /seed=5#1e8fe7 /seed=6#549ec6
d3d10/combined-rules/with-shader-depth /seed=1#99ab2c /seed=2#79ea5c /seed=3#d862c2 /seed=4#d9d411
d3d10/combined-rules/with-depth-clears /seed=1#775a4a /seed=2#390d26 /seed=3#b187e9 /seed=4#2a206f /seed=5#410db8
d3d10/combined-rules/many-features /seed=1#335a9e /seed=2#33da9d /seed=3#71542d /seed=4#8a499b /seed=5#7d495f /seed=6#f90a2b /seed=7#b4e15f /seed=8#f053fe /seed=9#d9e9e8 /seed=10#0298ea /seed=11#f4cc5c /seed=12#1c9879 /seed=13#aa58cd /seed=14#7d8412 /seed=15#c5375c
d3d10/strips/leading-vertex-by-any-call /via=indexed#5ed5cc /via=instanced#c0d9aa
d3d10/points-lines/lines-beside-the-scissor /axis=x#dbb84e /axis=y#958ae4
d3d10/multisample/lines-and-points-in-a-later-slot #f17ce6
d3d10/state-readback/leaves-a-call-pending /kind=viewport#036e25 /kind=scissor#18f0d5
d3d10/shader-depth/is-not-mapped-to-the-range #03b13f
d3d10/shader-depth/is-clamped-with-clipping-on #0ab965
d3d10/shader-depth/is-clamped-with-clipping-off #dfc0c6
d3d10/shader-depth/is-clamped-to-the-full-range /clipping=on#8cc17e /clipping=off#c68e8c
d3d10/shader-depth/is-clamped-to-a-flat-range #e1e52c
d3d10/shader-depth/follows-a-change-of-range /clipping=on#6dc95f /clipping=off#7174e1
d3d10/shader-depth/own-range-in-each-slot /clipping=on/end=near#8e3ce9 /clipping=on/end=far#f629dd /clipping=off/end=near#60b2cf /clipping=off/end=far#372c17
d3d10/shader-depth/the-vertices-are-still-clipped #f23a06
d3d10/shaded-index/is-the-one-written /draws=one#c26886 /draws=many#9f3694
d3d10/shaded-index/out-of-range-is-unchanged /index=16#4ea2a9 /index=17#62b5a9 /index=300#3f360a /index=65537#cb3835 /index=4294967295#81e3e4
d3d10/shaded-index/of-the-leading-vertex #bb8450
d3d10/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#619d88 /viewport=first-half/scissor=off#54647c /viewport=second-half/scissor=on#fa948e /viewport=second-half/scissor=off#c9b385 /viewport=inside/scissor=on#ce4b42 /viewport=inside/scissor=off#385d85
d3d10/shaded-position/after-the-viewport-moves #f0f690
d3d10/shaded-position/viewport-off-the-target #ec9528
d3d10/shaded-position/in-every-slot #b68096
d3d10/shaded-position/on-a-taller-target #13ef57
d3d10/draw-kinds/as-the-first-draw /via=indexed/scissor=on#6543a6 /via=indexed/scissor=off#253449 /via=instanced/scissor=on#32f949 /via=instanced/scissor=off#40f552
d3d10/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#88f086 /via=indexed/kind=viewport/order=after-a-plain-draw#784fa9 /via=indexed/kind=viewport/order=before-a-plain-draw#247f17 /via=indexed/kind=scissor/order=after-its-own-kind#9bd309 /via=indexed/kind=scissor/order=after-a-plain-draw#2ed43c /via=indexed/kind=scissor/order=before-a-plain-draw#af23f6 /via=instanced/kind=viewport/order=after-its-own-kind#861b2f /via=instanced/kind=viewport/order=after-a-plain-draw#40ae18 /via=instanced/kind=viewport/order=before-a-plain-draw#45da72 /via=instanced/kind=scissor/order=after-its-own-kind#cb77d3 /via=instanced/kind=scissor/order=after-a-plain-draw#ffd35c /via=instanced/kind=scissor/order=before-a-plain-draw#7f8a83
d3d10/draw-kinds/leaves-the-state /via=indexed#3d529c /via=instanced#985a5e
d3d10/draw-kinds/after-the-test-is-switched /via=indexed#760be0 /via=instanced#f7c26c
d3d10/draw-kinds/after-a-restart /via=indexed#0d6acc /via=instanced#fc1b62
d3d10/draw-kinds/empty-scissor /via=indexed#2bedef /via=instanced#d582c9
d3d10/draw-kinds/depth-range-and-clip /via=indexed#69da52 /via=instanced#637c06
d3d10/draw-kinds/selects-every-slot /via=indexed#062e59 /via=instanced#b1f1a8
d3d10/draw-kinds/unset-slot /via=indexed/kind=viewport#e21da1 /via=indexed/kind=scissor#0bdd3f /via=instanced/kind=viewport#493402 /via=instanced/kind=scissor#2e99ac
d3d10/draw-kinds/selects-only-its-own-slot /via=indexed#d409f3 /via=instanced#eb9555
d3d10/draw-kinds/index-out-of-range /via=indexed#6d845e /via=instanced#e37354
d3d10/draw-kinds/leading-vertex /via=indexed#981bd7 /via=instanced#c8c0a2
d3d10/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#f56fae /part=level-1/scissor=off#f6ad46 /part=level-3/scissor=on#0f8fbf /part=level-3/scissor=off#c2ce93 /part=layer-2/scissor=on#78b9a5 /part=layer-2/scissor=off#489619 /part=level-2-layer-1/scissor=on#05b9a5 /part=level-2-layer-1/scissor=off#d87522
d3d10/subresource-target/reaches-its-far-corner /part=level-1#ba8cb2 /part=level-3#7280ce /part=layer-2#4157e1 /part=level-2-layer-1#bec740
d3d10/subresource-target/state-beyond-the-level /kind=viewport#498cd4 /kind=scissor#751623
d3d10/subresource-target/every-slot /part=level-1#94e23b /part=layer-2#af0c04
d3d10/subresource-target/position-is-in-its-own-pixels /part=level-1#297971 /part=level-3#6d1cf3 /part=layer-2#1bd9a6 /part=level-2-layer-1#491039
d3d10/subresource-target/clear /part=level-1#b81a23 /part=level-3#54e862 /part=layer-2#268e73 /part=level-2-layer-1#56dcd5
d3d10/subresource-target/scissor-outlasts-a-smaller-level #4b5ebc
d3d10/subresource-target/between-levels /first=base#c53b9b /first=level#1b9486
d3d10/depth-clear-ignores-state/under-a-small-viewport-and-scissor /work=depth-clear/scissor=on/state=used#6b5b34 /work=depth-clear/scissor=on/state=pending#b1cb68 /work=depth-clear/scissor=off/state=used#855919 /work=depth-clear/scissor=off/state=pending#5379d0
d3d10/depth-clear-ignores-state/under-an-empty-scissor /work=depth-clear#95d5e7
d3d10/depth-clear-ignores-state/under-an-empty-viewport /work=depth-clear#1855f0
d3d10/depth-clear-ignores-state/between-a-change-and-its-draw /work=depth-clear#a6bbca
d3d10/depth-clear-ignores-state/under-a-narrow-depth-range /work=depth-clear#f16a61
d3d10/depth-clear-ignores-state/before-any-state /work=depth-clear#89ef4c
d3d10/depth-clear-ignores-state/then-the-same-values /work=depth-clear#ed7853
d3d10/depth-clear-ignores-state/then-one-kind-changes /work=depth-clear/kind=viewport#08f52c /work=depth-clear/kind=scissor#6eca46
d3d10/depth-clear-ignores-state/twice /work=depth-clear#a5e8f6
d3d10/depth-clear-ignores-state/every-slot-stays /work=depth-clear/state=used#a14e2c /work=depth-clear/state=pending#43516d
d3d10/depth-clear-ignores-state/depth-state-stays /work=depth-clear/depth=clip#99891d /work=depth-clear/depth=clamp#ca67c1
d3d10/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#ce8b0c /work=copy/scissor=on/state=pending#0d78b5 /work=copy/scissor=off/state=used#7e0705 /work=copy/scissor=off/state=pending#18636d /work=partial-copy/scissor=on/state=used#030472 /work=partial-copy/scissor=on/state=pending#896031 /work=partial-copy/scissor=off/state=used#9e9ac0 /work=partial-copy/scissor=off/state=pending#6e51d8 /work=resolve/scissor=on/state=used#d60dfa /work=resolve/scissor=on/state=pending#669bd6 /work=resolve/scissor=off/state=used#f46afc /work=resolve/scissor=off/state=pending#5eede3 /work=mipmap/scissor=on/state=used#14a09e /work=mipmap/scissor=on/state=pending#f779d8 /work=mipmap/scissor=off/state=used#5f049d /work=mipmap/scissor=off/state=pending#7e92cc
d3d10/transfer-ignores-state/under-an-empty-scissor /work=copy#569a78 /work=partial-copy#2d83cb /work=resolve#e19b7d /work=mipmap#01f8f0
d3d10/transfer-ignores-state/under-an-empty-viewport /work=copy#a81fad /work=partial-copy#432e4f /work=resolve#4172fe /work=mipmap#7a9df3
d3d10/transfer-ignores-state/between-a-change-and-its-draw /work=copy#a33f5e /work=partial-copy#5a1f8a /work=resolve#18a093 /work=mipmap#014964
d3d10/transfer-ignores-state/before-any-state /work=copy#e51a73 /work=partial-copy#8874f9 /work=resolve#5c353d /work=mipmap#a7b054
d3d10/transfer-ignores-state/then-the-same-values /work=copy#1c5bcb /work=partial-copy#baf9a4 /work=resolve#01e35c /work=mipmap#9705ba
d3d10/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#bfe763 /work=copy/kind=scissor#bbffce /work=partial-copy/kind=viewport#afe3df /work=partial-copy/kind=scissor#a4487e /work=resolve/kind=viewport#a66568 /work=resolve/kind=scissor#690cba /work=mipmap/kind=viewport#f232af /work=mipmap/kind=scissor#554569
d3d10/transfer-ignores-state/twice /work=copy#d2eb51 /work=partial-copy#bee011 /work=resolve#699d78 /work=mipmap#089316
d3d10/transfer-ignores-state/every-slot-stays /work=copy/state=used#566e0c /work=copy/state=pending#74dda7 /work=partial-copy/state=used#ecfb4a /work=partial-copy/state=pending#104675 /work=resolve/state=used#4dff7b /work=resolve/state=pending#4386f0 /work=mipmap/state=used#a86cc8 /work=mipmap/state=pending#09bc73
d3d10/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#1a7f10 /work=copy/depth=clamp#35e523 /work=partial-copy/depth=clip#2770d6 /work=partial-copy/depth=clamp#e889d6 /work=resolve/depth=clip#72cf35 /work=resolve/depth=clamp#61fb18 /work=mipmap/depth=clip#8d8459 /work=mipmap/depth=clamp#95cb93
d3d10/transfer-ignores-state/on-a-larger-target /work=copy#1e9bde /work=partial-copy#850146 /work=resolve#cb02b3 /work=mipmap#3bbc6c
d3d10/readback-counts/long-array /kind=viewport/count=0/capacity=4#6ddc3f /kind=viewport/count=0/capacity=16#9a3e57 /kind=viewport/count=1/capacity=4#dabd21 /kind=viewport/count=1/capacity=16#9c13fd /kind=viewport/count=3/capacity=4#d3dfeb /kind=viewport/count=3/capacity=16#8dbc27 /kind=scissor/count=0/capacity=4#8a97d6 /kind=scissor/count=0/capacity=16#15b980 /kind=scissor/count=1/capacity=4#f6b75a /kind=scissor/count=1/capacity=16#0e9e01 /kind=scissor/count=3/capacity=4#68a62e /kind=scissor/count=3/capacity=16#837458
d3d10/readback-counts/exact-array /count=1#0a4dff /count=16#14a135
d3d10/readback-counts/capacity-0 /kind=viewport/count=1#0d17dc /kind=viewport/count=16#e1347b /kind=scissor/count=1#c44253 /kind=scissor/count=16#968806
d3d10/readback-counts/short-array /kind=viewport#7a2dba /kind=scissor#9b82ce
d3d11/slot-selection/either-winding /kind=viewport#0bb19c /kind=scissor#ccf11d
d3d11/slot-selection/when-the-first-slot-admits-nothing #4f3d0a
d3d11/slot-selection/shown-after-clipping #936a33
d3d11/index-out-of-range/shown-with-one-slot #0ed21a
d3d11/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#00d453 /kind=viewport/scene=2#26103c /kind=scissor/scene=1#9d2d0e /kind=scissor/scene=2#dbc17e
d3d11/default-state/after-a-scene-that-kept-its-list /scene=1#f8394b /scene=2#4b1fdf
d3d11/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#6dd589 /axis=x/size=200#e95a87 /axis=y/size=80#6d0acd /axis=y/size=200#655235
d3d11/empty-viewport/at-the-end-of-the-array /live=1#d7afdc /live=14#d52d0a
d3d11/scissor-test/large-areas /target=640x480#c814c1 /target=1920x1080#29788c
d3d11/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#4f7cd9 /shape=triangle/viewport=part#8884c8 /shape=triangle-from-below/viewport=whole#5f7eaf /shape=triangle-from-below/viewport=part#aca0d9 /shape=beyond-the-guard-band/viewport=whole#59a045 /shape=beyond-the-guard-band/viewport=part#858b16 /shape=quad/viewport=whole#47aa33 /shape=quad/viewport=part#919f23 /shape=strip/viewport=whole#5f784c /shape=strip/viewport=part#d7121c
d3d11/scissor-test/around-tile-boundaries /tile=4#b924b3 /tile=8#1eec01 /tile=16#a97d5b /tile=32#59c75e /tile=64#3cc36e
d3d11/scissor-test/on-a-target-of-one-line /axis=x#be762c /axis=y#dad50a
d3d11/scissor-test/on-a-tiny-target /size=4#33422c /size=8#56c8d6
d3d11/scissor-enable/off-on-a-long-target /axis=x#67941c /axis=y#aa94d6
d3d11/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#a80453 /rect=no-width/topology=line-list#1bea17 /rect=no-height/topology=point-list#ae5f11 /rect=no-height/topology=line-list#76fe62 /rect=zeros/topology=point-list#b8641e /rect=zeros/topology=line-list#c0ff4c /rect=far-corner/topology=point-list#4addda /rect=far-corner/topology=line-list#a4d581
d3d11/empty-scissor/in-every-slot-at-once #f41179
d3d11/empty-scissor/along-the-first-row-or-column /axis=x#271686 /axis=y#2e53a0
d3d11/oversize-scissor/as-large-as-the-target #cc93ad
d3d11/oversize-scissor/just-past-each-power-of-two /axis=x#595309 /axis=y#e14bfa
d3d11/negative-scissor/near-edge /axis=x/from=-32768#4143f0 /axis=y/from=-32768#20d3a6
d3d11/negative-scissor/past-both-ends /axis=x/by=7#228a4b /axis=x/by=32767#ed1a8f /axis=y/by=7#140b94 /axis=y/by=32767#e41cd3
d3d11/negative-scissor/cuts-points-at-its-far-edge /axis=x#817091 /axis=y#5edbff
d3d11/depth-range/slots-that-differ-in-nothing-else /end=min#417151 /end=max#5d5e45
d3d11/depth-range/keeps-every-bit /range=flat#bb8e59 /range=wide#b443a3
d3d11/depth-clip/in-a-range-of-one-depth #fcdc0c
d3d11/depth-clip/under-a-depth-from-the-shader #964c33
d3d11/depth-clamp/points-and-lines /depth=interpolated#adc4be /depth=from-the-shader#549a16
d3d11/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#ca9aed /end=far#321c7c
d3d11/state-changes/ten-thousand-commands #6a6963
d3d11/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#63678c /kind=viewport/other=strip#6dd19c /kind=viewport/other=indexed-slot#30fc57 /kind=viewport/other=index-buffer#7e8bb6 /kind=scissor/other=point#552aaf /kind=scissor/other=strip#f21a46 /kind=scissor/other=indexed-slot#cf7ad4 /kind=scissor/other=index-buffer#db5ec9
d3d11/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#c3547a /change=viewport/other=scissor/at=between#4defc2 /change=viewport/other=switch/at=before#6b5073 /change=viewport/other=switch/at=between#a17e4b /change=scissor/other=viewport/at=before#2f918b /change=scissor/other=viewport/at=between#7f5cc4 /change=scissor/other=switch/at=before#1aa5cd /change=scissor/other=switch/at=between#a084b5 /change=switch/other=viewport/at=before#01c5f7 /change=switch/other=viewport/at=between#3f11bb /change=switch/other=scissor/at=before#3f470f /change=switch/other=scissor/at=between#304720
d3d11/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#67e8fc /kind=viewport/keeps=far-corner#8e2fae /kind=viewport/keeps=centre#096dfc /kind=scissor/keeps=near-corner#3c784c /kind=scissor/keeps=far-corner#a9018d /kind=scissor/keeps=centre#cd7621
d3d11/state-changes/small-steps-of-depth /end=min#5a9456 /end=max#5360c1 /end=both#ae09d6
d3d11/state-persists/through-a-huge-draw #83491d
d3d11/state-persists/across-a-list-that-sets-one-kind /sets=viewport/state=used#8d433b /sets=viewport/state=pending#fca481 /sets=scissor/state=used#a2e963 /sets=scissor/state=pending#036f7e /sets=rasterizer/state=used#1c442d /sets=rasterizer/state=pending#59d765
d3d11/state-persists/across-work-on-a-subresource /on=level/work=clear#7642b7 /on=level/work=copy#3a425a /on=layer/work=clear#31dcca /on=layer/work=copy#fc3f3d
d3d11/state-persists/every-slot-across-a-thousand-draws #ef2f0c
d3d11/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#9c27a2 /cut=by-its-shape/scissor=off#09526c /cut=by-the-scissor/scissor=on#2754e5
d3d11/clear-ignores-state/twice-in-a-row /state=used#4a8de5 /state=pending#fb5499
d3d11/clear-ignores-state/keeps-to-its-own-rectangles /rects=from-the-origin#99bdc4 /rects=overlapping#0a6464 /rects=many#029244
d3d11/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#6b6734 /beyond=viewport/state=pending#58c29c /beyond=scissor/state=used#92f19c /beyond=scissor/state=pending#c92155
d3d11/target-change/rectangle-set-while-off /to=smaller/draw=between#5ebddc /to=smaller/draw=after#aa4481 /to=larger/draw=between#a3384d /to=larger/draw=after#bc473a
d3d11/target-change/set-on-another-target /kind=viewport#9df8f6 /kind=scissor#3ee60b
d3d11/target-change/one-side-grows-under-the-rectangle /axis=x#86e671 /axis=y#694d9f
d3d11/target-change/to-a-like-target /like=same-size/state=used#8b6670 /like=same-size/state=pending#332b0c /like=same-width/state=used#ad3fb8 /like=same-width/state=pending#cdbf52 /like=same-height/state=used#0dc0b8 /like=same-height/state=pending#6c751f /like=transposed/state=used#f31aff /like=transposed/state=pending#16d4b7
d3d11/target-change/same-target-with-a-call-pending /kind=viewport#2df7de /kind=scissor#922559
d3d11/target-change/each-target-with-its-own-values /kind=viewport#d8cc6a /kind=scissor#745639
d3d11/target-change/through-many-changes #b56d93
d3d11/target-change/from-a-small-level /to=0#441abe /to=1#4d3742
d3d11/target-change/position-on-the-new-target #9b27dc
d3d11/combined-rules/sampler-with /feature=multisample#2db297 /feature=subresources#928a10 /feature=targets#c2b647 /feature=deferred#9db3c5
d3d11/combined-rules/core /seed=1#acc5da /seed=2#2642ae /seed=3#cf80de /seed=4#46ae5b /seed=5#a0bd99 /seed=6#f02250 /seed=7#15d0e1 /seed=8#ef35b7 /seed=9#19a42a /seed=10#6342a0 /seed=11#fab800 /seed=12#b74cea /seed=13#1edf55 /seed=14#fd00f9 /seed=15#7b37b2 /seed=16#894253 /seed=17#64eb0f /seed=18#3ac583 /seed=19#439560 /seed=20#e70182 /seed=21#a9872e /seed=22#0f4dc6 /seed=23#051391 /seed=24#a70b3e /seed=25#7f305e /seed=26#d276fe /seed=27#9cf7b3 /seed=28#7dac1a /seed=29#e6f488 /seed=30#355564 /seed=31#752365 /seed=32#91c28c /seed=33#e323e5 /seed=34#1847b2 /seed=35#4f74da /seed=36#2baf5c /seed=37#587228 /seed=38#36f99d /seed=39#65055d /seed=40#43e0e9 /seed=41#7f4c4a /seed=42#b2d52a /seed=43#6ab249
d3d11/combined-rules/after-a-scene /seed=1/scene=1#428490 /seed=1/scene=2#ca1ffd /seed=2/scene=1#da11d6 /seed=2/scene=2#184603 /seed=3/scene=1#390c75 /seed=3/scene=2#f3362a /seed=4/scene=1#1ebe8d /seed=4/scene=2#2ea70c /seed=5/scene=1#0cfadc /seed=5/scene=2#a867c3 /seed=6/scene=1#bfabb1 /seed=6/scene=2#842156 /seed=7/scene=1#1dfde1 /seed=7/scene=2#44b7a9 /seed=8/scene=1#63a234 /seed=8/scene=2#25d6e4 /seed=9/scene=1#7b5879 /seed=9/scene=2#ed53a1 /seed=10/scene=1#25e44f /seed=10/scene=2#cd9a3a /seed=11/scene=1#f7752a /seed=11/scene=2#784cb4 /seed=12/scene=1#43df43 /seed=12/scene=2#9d0258 /seed=13/scene=1#4980fb /seed=13/scene=2#e5d573 /seed=14/scene=1#c44e90 /seed=14/scene=2#c430f3 /seed=15/scene=1#37a8c3 /seed=15/scene=2#a58680 /seed=16/scene=1#7ebe1d /seed=16/scene=2#35cf79 /seed=17/scene=1#973f7f /seed=17/scene=2#7867ec /seed=18/scene=1#17eb8d /seed=18/scene=2#3835fa
d3d11/combined-rules/with-depth /seed=1#4cf6ea /seed=2#951f99 /seed=3#3ea149 /seed=4#8f8cd9 /seed=5#91fbfc /seed=6#aa2dc3 /seed=7#6043f2 /seed=8#1a8d63 /seed=9#86f1b0 /seed=10#d1073b /seed=11#efde4c /seed=12#28437f /seed=13#bad161 /seed=14#d93581 /seed=15#5b4832 /seed=16#1efc11 /seed=17#e20e32 /seed=18#e471f5
d3d11/combined-rules/with-strips /seed=1#500eb9 /seed=2#fd8160 /seed=3#cfc13e /seed=4#dfe27f
d3d11/combined-rules/with-points-lines /seed=1#347595 /seed=2#5754cf /seed=3#307989 /seed=4#8ab9f2 /seed=5#963781
d3d11/combined-rules/with-indexed /seed=1#1ba5dc /seed=2#a7eda5 /seed=3#e8f6f9 /seed=4#bf8600
d3d11/combined-rules/with-instanced /seed=1#04c32c /seed=2#320674 /seed=3#9bd619 /seed=4#86723f
d3d11/combined-rules/with-shade-position /seed=1#df54c7 /seed=2#4732fb /seed=3#0b1b62 /seed=4#da238a
d3d11/combined-rules/with-shade-index /seed=1#616421 /seed=2#d57044 /seed=3#64be08 /seed=4#004a2c
d3d11/combined-rules/with-targets /seed=1#f27f32 /seed=2#eac503 /seed=3#1ad693 /seed=4#f6a078 /seed=5#7ac2fe /seed=6#35ab61
d3d11/combined-rules/with-copies /seed=1#cf0492 /seed=2#5468c7 /seed=3#cfbdd8 /seed=4#f040a7 /seed=5#9ce73c /seed=6#76f6a6
d3d11/combined-rules/with-multisample /seed=1#0dd1d2 /seed=2#0f3268 /seed=3#44968a /seed=4#fb8e08
d3d11/combined-rules/with-subresources /seed=1#4a2074 /seed=2#e121ef /seed=3#4660f6 /seed=4#0fd463
d3d11/combined-rules/with-resolves /seed=1#d70225 /seed=2#d1e9d3 /seed=3#e7ec85 /seed=4#41031e /seed=5#e6054e /seed=6#3c1485
d3d11/combined-rules/with-mipmaps /seed=1#781065 /seed=2#742ff4 /seed=3#0dc8cd /seed=4#5a1872 /seed=5#eadef0 /seed=6#132bf4
d3d11/combined-rules/with-shader-depth /seed=1#aab72f /seed=2#ef94bf /seed=3#46c75d /seed=4#72fea8
d3d11/combined-rules/with-depth-clears /seed=1#e102fd /seed=2#c4a7da /seed=3#847d49 /seed=4#cc039d /seed=5#42ae7f
d3d11/combined-rules/many-features /seed=1#f4444a /seed=2#c5f9be /seed=3#a70ae0 /seed=4#d207b9 /seed=5#0dd1b2 /seed=6#bdde38 /seed=7#8ece74 /seed=8#e8195f /seed=9#325d72 /seed=10#959ea9 /seed=11#68b39c /seed=12#9d02f6 /seed=13#845bac /seed=14#d1905c /seed=15#b45b77
d3d11/combined-rules/with-indirect /seed=1#d1e599 /seed=2#53dedf /seed=3#7d3720 /seed=4#ccbe9f
d3d11/combined-rules/with-vertex-index /seed=1#c58018 /seed=2#899087 /seed=3#7c1001 /seed=4#04e2c9
d3d11/combined-rules/with-clear-rects /seed=1#5d8fc5 /seed=2#38ead5 /seed=3#52edb3 /seed=4#51689d /seed=5#61445c /seed=6#33f8c9
d3d11/combined-rules/with-deferred /seed=1#671dbe /seed=2#d3c205 /seed=3#540edd /seed=4#d50ea3 /seed=5#0387eb /seed=6#865615 /seed=7#79afe6 /seed=8#2424da /seed=9#3791d0
d3d11/combined-rules/with-no-attachment /seed=1#575067 /seed=2#7cd1f0 /seed=3#d21827 /seed=4#0d53e3
d3d11/strips/leading-vertex-by-any-call /via=indexed#90d006 /via=instanced#7296d4 /via=indirect#12f877
d3d11/points-lines/lines-beside-the-scissor /axis=x#4af9a4 /axis=y#33929d
d3d11/multisample/lines-and-points-in-a-later-slot #a0fc15
d3d11/state-readback/leaves-a-call-pending /kind=viewport#c031b5 /kind=scissor#1fd19c
d3d11/shader-depth/is-not-mapped-to-the-range #28af23
d3d11/shader-depth/is-clamped-with-clipping-on #30d46c
d3d11/shader-depth/is-clamped-with-clipping-off #2a4664
d3d11/shader-depth/is-clamped-to-the-full-range /clipping=on#97b2a3 /clipping=off#f4dba0
d3d11/shader-depth/is-clamped-to-a-flat-range #d8c46e
d3d11/shader-depth/follows-a-change-of-range /clipping=on#e8a022 /clipping=off#ca6799
d3d11/shader-depth/own-range-in-each-slot /clipping=on/end=near#3e4639 /clipping=on/end=far#e58b2b /clipping=off/end=near#d27e68 /clipping=off/end=far#5a3420
d3d11/shader-depth/the-vertices-are-still-clipped #132783
d3d11/index-stage/selects-every-slot /stage=vertex/tiled=viewport#fd5fbf /stage=vertex/tiled=scissor#489549 /stage=vertex/tiled=both#038632
d3d11/index-stage/in-one-draw /stage=vertex/scissor=on#1ccbd9 /stage=vertex/scissor=off#bc8325
d3d11/index-stage/after-another-shader /stage=vertex/before=no-index#cbe2d7 /stage=vertex/before=usual-index#7b14d9
d3d11/index-stage/after-a-change /stage=vertex/kind=viewport#e93a91 /stage=vertex/kind=scissor#f72cbf /stage=vertex/kind=both#74c225
d3d11/index-stage/own-depth-range /stage=vertex#526f75
d3d11/index-stage/unset-slot #e6374f
d3d11/index-stage/out-of-range /index=16#a1d1ca /index=17#55faa0 /index=257#d8b8b1 /index=4294967295#fe2c0e
d3d11/index-stage/leading-vertex #4a60de
d3d11/shaded-index/is-the-one-written /draws=one#01ff29 /draws=many#2fa85c
d3d11/shaded-index/out-of-range-is-unchanged /index=16#128340 /index=17#a0da7f /index=300#81ae79 /index=65537#38ed44 /index=4294967295#0ad98b
d3d11/shaded-index/of-the-leading-vertex #cfacc2
d3d11/shaded-index/from-the-vertex-shader #ce83a0
d3d11/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#103d8a /viewport=first-half/scissor=off#023d31 /viewport=second-half/scissor=on#206053 /viewport=second-half/scissor=off#47713a /viewport=inside/scissor=on#d36992 /viewport=inside/scissor=off#746558
d3d11/shaded-position/after-the-viewport-moves #1adace
d3d11/shaded-position/viewport-off-the-target #7f0401
d3d11/shaded-position/in-every-slot #ef5f56
d3d11/shaded-position/on-a-taller-target #6c7e7b
d3d11/draw-kinds/as-the-first-draw /via=indexed/scissor=on#2ce9fc /via=indexed/scissor=off#f7acd4 /via=instanced/scissor=on#fdd245 /via=instanced/scissor=off#09292d /via=indirect/scissor=on#f90766 /via=indirect/scissor=off#736b22
d3d11/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#90c499 /via=indexed/kind=viewport/order=after-a-plain-draw#fc3951 /via=indexed/kind=viewport/order=before-a-plain-draw#29f975 /via=indexed/kind=scissor/order=after-its-own-kind#48f21e /via=indexed/kind=scissor/order=after-a-plain-draw#c91e8f /via=indexed/kind=scissor/order=before-a-plain-draw#f6000e /via=instanced/kind=viewport/order=after-its-own-kind#1179d8 /via=instanced/kind=viewport/order=after-a-plain-draw#c24417 /via=instanced/kind=viewport/order=before-a-plain-draw#0373ef /via=instanced/kind=scissor/order=after-its-own-kind#681c1e /via=instanced/kind=scissor/order=after-a-plain-draw#88b4a1 /via=instanced/kind=scissor/order=before-a-plain-draw#04d4e0 /via=indirect/kind=viewport/order=after-its-own-kind#c98528 /via=indirect/kind=viewport/order=after-a-plain-draw#3bbdfb /via=indirect/kind=viewport/order=before-a-plain-draw#cd826e /via=indirect/kind=scissor/order=after-its-own-kind#2a35f6 /via=indirect/kind=scissor/order=after-a-plain-draw#d24310 /via=indirect/kind=scissor/order=before-a-plain-draw#67bcbc
d3d11/draw-kinds/leaves-the-state /via=indexed#1f8c1d /via=instanced#d0d8f9 /via=indirect#765859
d3d11/draw-kinds/after-the-test-is-switched /via=indexed#251686 /via=instanced#2c0d4a /via=indirect#7996a8
d3d11/draw-kinds/after-a-restart /via=indexed#0dfb19 /via=instanced#d0c670 /via=indirect#485891
d3d11/draw-kinds/empty-scissor /via=indexed#bfdc63 /via=instanced#6c695c /via=indirect#08426d
d3d11/draw-kinds/depth-range-and-clip /via=indexed#689f1b /via=instanced#1d6b85 /via=indirect#ad7702
d3d11/draw-kinds/selects-every-slot /via=indexed#f744d5 /via=instanced#1289a0 /via=indirect#bbff1e
d3d11/draw-kinds/unset-slot /via=indexed/kind=viewport#7e62f6 /via=indexed/kind=scissor#5b662d /via=instanced/kind=viewport#b58559 /via=instanced/kind=scissor#9fbab9 /via=indirect/kind=viewport#3f379b /via=indirect/kind=scissor#f10757
d3d11/draw-kinds/selects-only-its-own-slot /via=indexed#961776 /via=instanced#e4a95e /via=indirect#793b40
d3d11/draw-kinds/index-out-of-range /via=indexed#899e83 /via=instanced#bd6973 /via=indirect#374d3b
d3d11/draw-kinds/leading-vertex /via=indexed#f6f24c /via=instanced#f10b59 /via=indirect#22558b
d3d11/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#bd422b /part=level-1/scissor=off#29ef2c /part=level-3/scissor=on#1bb1de /part=level-3/scissor=off#2df482 /part=layer-2/scissor=on#1d311a /part=layer-2/scissor=off#e72afe /part=level-2-layer-1/scissor=on#7d95de /part=level-2-layer-1/scissor=off#a0f071
d3d11/subresource-target/reaches-its-far-corner /part=level-1#f92d71 /part=level-3#e7b4fb /part=layer-2#cf4e5f /part=level-2-layer-1#c3ac22
d3d11/subresource-target/state-beyond-the-level /kind=viewport#0d6f3c /kind=scissor#690ac3
d3d11/subresource-target/every-slot /part=level-1#1da5f4 /part=layer-2#482ec2
d3d11/subresource-target/position-is-in-its-own-pixels /part=level-1#f7fb9f /part=level-3#b3f7ee /part=layer-2#61877c /part=level-2-layer-1#56af75
d3d11/subresource-target/clear /part=level-1#37b96b /part=level-3#71cd14 /part=layer-2#5f0540 /part=level-2-layer-1#3edd0c
d3d11/subresource-target/scissor-outlasts-a-smaller-level #de8291
d3d11/subresource-target/between-levels /first=base#788a8a /first=level#97df34
d3d11/no-attachment/shades-the-viewport /scissor=on#271340 /scissor=off#a5c5c9
d3d11/no-attachment/with-no-rectangle-set #5d2d08
d3d11/no-attachment/follows-a-change /kind=viewport#2c8519 /kind=scissor#9539e2
d3d11/no-attachment/every-slot #53dc63
d3d11/no-attachment/on-a-large-image #000cec
d3d11/no-attachment/viewport-from-a-negative-origin #5629d6
d3d11/no-attachment/implicit-scissor #e2c419
d3d11/no-attachment/empty-scissor #ea4ac0
d3d11/no-attachment/unset-slot /kind=viewport#6974fc /kind=scissor#74cf45
d3d11/depth-clear-ignores-state/under-a-small-viewport-and-scissor /work=depth-clear/scissor=on/state=used#53f4c6 /work=depth-clear/scissor=on/state=pending#15ed99 /work=depth-clear/scissor=off/state=used#ac4c19 /work=depth-clear/scissor=off/state=pending#31aed6
d3d11/depth-clear-ignores-state/under-an-empty-scissor /work=depth-clear#c8342a
d3d11/depth-clear-ignores-state/under-an-empty-viewport /work=depth-clear#b02739
d3d11/depth-clear-ignores-state/between-a-change-and-its-draw /work=depth-clear#b42dbb
d3d11/depth-clear-ignores-state/under-a-narrow-depth-range /work=depth-clear#d29f2c
d3d11/depth-clear-ignores-state/before-any-state /work=depth-clear#5ee5fd
d3d11/depth-clear-ignores-state/then-the-same-values /work=depth-clear#426ae3
d3d11/depth-clear-ignores-state/then-one-kind-changes /work=depth-clear/kind=viewport#66b0cf /work=depth-clear/kind=scissor#8c5977
d3d11/depth-clear-ignores-state/twice /work=depth-clear#d3b5f6
d3d11/depth-clear-ignores-state/every-slot-stays /work=depth-clear/state=used#eaee1c /work=depth-clear/state=pending#bf3497
d3d11/depth-clear-ignores-state/depth-state-stays /work=depth-clear/depth=clip#f0ba9e /work=depth-clear/depth=clamp#1ed918
d3d11/clear-rects/under-a-small-viewport-and-scissor /work=one/scissor=on/state=used#7e7dfc /work=one/scissor=on/state=pending#573a43 /work=one/scissor=off/state=used#8c41e5 /work=one/scissor=off/state=pending#d2c9d1 /work=many/scissor=on/state=used#286134 /work=many/scissor=on/state=pending#83dae7 /work=many/scissor=off/state=used#acd3ad /work=many/scissor=off/state=pending#4c5642
d3d11/clear-rects/under-an-empty-scissor /work=one#63260a /work=many#3794b5
d3d11/clear-rects/under-an-empty-viewport /work=one#a58df0 /work=many#4322a6
d3d11/clear-rects/between-a-change-and-its-draw /work=one#67332e /work=many#6a7038
d3d11/clear-rects/before-any-state /work=one#8bbc85 /work=many#1b0d1f
d3d11/clear-rects/then-the-same-values /work=one#ba5ff8 /work=many#c81164
d3d11/clear-rects/then-one-kind-changes /work=one/kind=viewport#993f46 /work=one/kind=scissor#f19ece /work=many/kind=viewport#ef252e /work=many/kind=scissor#99644e
d3d11/clear-rects/twice /work=one#d6afda /work=many#4cf294
d3d11/clear-rects/every-slot-stays /work=one/state=used#4cb255 /work=one/state=pending#e2c3d5 /work=many/state=used#2cfdf6 /work=many/state=pending#809f0e
d3d11/clear-rects/depth-state-stays /work=one/depth=clip#1b6a8e /work=one/depth=clamp#830d11 /work=many/depth=clip#217349 /work=many/depth=clamp#d02d8d
d3d11/clear-rects/on-a-larger-target /work=one#e5e209 /work=many#647827
d3d11/clear-rects/multisampled /work=one#5568c1 /work=many#5b75c4
d3d11/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#a75253 /work=copy/scissor=on/state=pending#8603eb /work=copy/scissor=off/state=used#52054d /work=copy/scissor=off/state=pending#ab986d /work=partial-copy/scissor=on/state=used#a80238 /work=partial-copy/scissor=on/state=pending#59bc8a /work=partial-copy/scissor=off/state=used#9b3344 /work=partial-copy/scissor=off/state=pending#0a8941 /work=resolve/scissor=on/state=used#80b581 /work=resolve/scissor=on/state=pending#2a54a6 /work=resolve/scissor=off/state=used#811f65 /work=resolve/scissor=off/state=pending#4bfbc4 /work=mipmap/scissor=on/state=used#79848d /work=mipmap/scissor=on/state=pending#717fac /work=mipmap/scissor=off/state=used#0bf10c /work=mipmap/scissor=off/state=pending#679c8a
d3d11/transfer-ignores-state/under-an-empty-scissor /work=copy#e6f1d3 /work=partial-copy#3187b7 /work=resolve#02d605 /work=mipmap#4616fe
d3d11/transfer-ignores-state/under-an-empty-viewport /work=copy#67a941 /work=partial-copy#89e03f /work=resolve#c40ff7 /work=mipmap#634a8c
d3d11/transfer-ignores-state/between-a-change-and-its-draw /work=copy#0be0a5 /work=partial-copy#731340 /work=resolve#d6aabc /work=mipmap#9d0a0f
d3d11/transfer-ignores-state/before-any-state /work=copy#dc4611 /work=partial-copy#ad1601 /work=resolve#0b93ae /work=mipmap#55adde
d3d11/transfer-ignores-state/then-the-same-values /work=copy#d9616f /work=partial-copy#aecf3d /work=resolve#b62420 /work=mipmap#b09b37
d3d11/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#47a786 /work=copy/kind=scissor#43ad21 /work=partial-copy/kind=viewport#1d542e /work=partial-copy/kind=scissor#83afb2 /work=resolve/kind=viewport#b2f543 /work=resolve/kind=scissor#cc6b5d /work=mipmap/kind=viewport#b8b362 /work=mipmap/kind=scissor#ae3e76
d3d11/transfer-ignores-state/twice /work=copy#bc13fd /work=partial-copy#46d35e /work=resolve#800307 /work=mipmap#4132dd
d3d11/transfer-ignores-state/every-slot-stays /work=copy/state=used#2d5bcf /work=copy/state=pending#6258d2 /work=partial-copy/state=used#75cc46 /work=partial-copy/state=pending#bdea26 /work=resolve/state=used#1db85d /work=resolve/state=pending#0b4642 /work=mipmap/state=used#a0b0ea /work=mipmap/state=pending#5f80e2
d3d11/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#f47d31 /work=copy/depth=clamp#210531 /work=partial-copy/depth=clip#e0ba68 /work=partial-copy/depth=clamp#cbd5d1 /work=resolve/depth=clip#7074de /work=resolve/depth=clamp#e2d53c /work=mipmap/depth=clip#9c0c22 /work=mipmap/depth=clamp#ce791f
d3d11/transfer-ignores-state/on-a-larger-target /work=copy#b38059 /work=partial-copy#6df314 /work=resolve#a36d4f /work=mipmap#015214
d3d11/readback-counts/long-array /kind=viewport/count=0/capacity=4#cf7e6d /kind=viewport/count=0/capacity=16#c859f6 /kind=viewport/count=1/capacity=4#94796f /kind=viewport/count=1/capacity=16#4c4ab9 /kind=viewport/count=3/capacity=4#c588ba /kind=viewport/count=3/capacity=16#4b8084 /kind=scissor/count=0/capacity=4#812db9 /kind=scissor/count=0/capacity=16#5649ab /kind=scissor/count=1/capacity=4#0677bf /kind=scissor/count=1/capacity=16#dd058d /kind=scissor/count=3/capacity=4#28e03e /kind=scissor/count=3/capacity=16#11d708
d3d11/readback-counts/exact-array /count=1#64285b /count=16#7f782a
d3d11/readback-counts/capacity-0 /kind=viewport/count=1#1ffe5e /kind=viewport/count=16#754210 /kind=scissor/count=1#81be78 /kind=scissor/count=16#f3a440
d3d11/readback-counts/short-array /kind=viewport#e7dcea /kind=scissor#c04894
d3d11/command-list-isolation/draws-with-its-own-state /count=1/outside=unset#4536f2 /count=1/outside=set#82be8b /count=3/outside=unset#ef53c5 /count=3/outside=set#68b6c1 /count=16/outside=unset#cff651 /count=16/outside=set#064448
d3d11/command-list-isolation/follows-a-change-inside /kind=viewport#562f6c /kind=scissor#4d73b1
d3d11/command-list-isolation/inherits-no-array /kind=viewport/afterwards=restore#f24dd9 /kind=viewport/afterwards=reset#b9af55 /kind=scissor/afterwards=restore#29e29b /kind=scissor/afterwards=reset#4189f3
d3d11/command-list-isolation/inherits-no-later-slot /kind=viewport#0a7d49 /kind=scissor#410187
d3d11/command-list-isolation/inherits-no-scissor-switch #1e7442
d3d11/command-list-isolation/repeats-the-values-outside /afterwards=restore#d51fa8 /afterwards=reset#93fd24
d3d11/command-list-isolation/has-its-own-depth-range #f77fc5
d3d11/command-list-isolation/inherits-no-depth-clip-switch #45e6e1
d3d11/command-list-isolation/skips-an-invalid-call #652ee8
d3d11/command-list-isolation/next-list-and-the-switches /state=kept#6b7e87 /state=dropped#8bde9b
d3d11/command-list-isolation/next-list-starts-afresh /kind=viewport#1df7d1 /kind=scissor#44c107
d3d11/command-list-isolation/next-list-goes-on /count=1/between=nothing#7eb4aa /count=1/between=draw#18be39 /count=1/between=restart#184773 /count=16/between=nothing#f3d4be /count=16/between=draw#af91ae /count=16/between=restart#d750f5
d3d11/command-list-isolation/next-list-has-what-no-draw-used /kind=viewport#f62648 /kind=scissor#999748 /kind=both#7f434b
d3d11/command-list-isolation/next-list-goes-on-only-once #e3d9b2
d3d11/command-list-isolation/next-list-goes-on-in-another-target #7ee0e9
d3d11/command-list-aftermath/restored /kind=viewport/count=1/state=used#800678 /kind=viewport/count=1/state=pending#5bcfad /kind=viewport/count=16/state=used#ebfbd7 /kind=viewport/count=16/state=pending#50abbf /kind=scissor/count=1/state=used#1f783e /kind=scissor/count=1/state=pending#ae386a /kind=scissor/count=16/state=used#dadcf2 /kind=scissor/count=16/state=pending#7c00fe /kind=both/count=1/state=used#7228c6 /kind=both/count=1/state=pending#e0c01c /kind=both/count=16/state=used#103732 /kind=both/count=16/state=pending#06a5f2
d3d11/command-list-aftermath/restored-after-a-list-with-no-draw /list=empty#9b618e /list=sets#464d10
d3d11/command-list-aftermath/restored-count /outside=0#023fb2 /outside=2#f48f7a /outside=16#898322
d3d11/command-list-aftermath/restored-scissor-switch /outside=on#f3e4bd /outside=off#c40b61
d3d11/command-list-aftermath/restored-depth-range #7b15c6
d3d11/command-list-aftermath/depth-clip-switch /off=outside/afterwards=restore#01e21d /off=outside/afterwards=reset#3351f3 /off=inside/afterwards=restore#f84fe4 /off=inside/afterwards=reset#6917b4
d3d11/command-list-aftermath/restored-each-time #ab0689
d3d11/command-list-aftermath/reset /kind=viewport/list=empty#872b3c /kind=viewport/list=draws#6311e6 /kind=scissor/list=empty#2f3205 /kind=scissor/list=draws#1caa45
d3d11/command-list-aftermath/reset-scissor-switch #43e6f0
d3d11/command-list-aftermath/set-again-after-a-reset /like=before#f6630e /like=the-list#a43b15
d3d11/command-list-aftermath/set-like-the-list-after-a-restore #8f69e8
d3d11/command-list-aftermath/read-back /afterwards=restore#8b0a64 /afterwards=reset#12a297
d3d12/slot-selection/either-winding /kind=viewport#eeda3e /kind=scissor#23acad
d3d12/slot-selection/when-the-first-slot-admits-nothing #c1e094
d3d12/slot-selection/shown-after-clipping #dacd76
d3d12/index-out-of-range/shown-with-one-slot #4fce42
d3d12/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#58a646 /kind=viewport/scene=2#7f7f83 /kind=scissor/scene=1#42e146 /kind=scissor/scene=2#5ba31f
d3d12/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#3b67a7 /axis=x/size=200#f44854 /axis=y/size=80#2b8b5f /axis=y/size=200#2b49ea
d3d12/empty-viewport/at-the-end-of-the-array /live=1#63dd54 /live=14#be8e28
d3d12/scissor-test/large-areas /target=640x480#360235 /target=1920x1080#320048
d3d12/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#79bc1a /shape=triangle/viewport=part#928c99 /shape=triangle-from-below/viewport=whole#930f6f /shape=triangle-from-below/viewport=part#6fe610 /shape=beyond-the-guard-band/viewport=whole#7342f8 /shape=beyond-the-guard-band/viewport=part#119b60 /shape=quad/viewport=whole#be853c /shape=quad/viewport=part#3b256b /shape=strip/viewport=whole#9d59ca /shape=strip/viewport=part#8a4425
d3d12/scissor-test/around-tile-boundaries /tile=4#27be15 /tile=8#f5384d /tile=16#c68690 /tile=32#8ef332 /tile=64#55d71c
d3d12/scissor-test/on-a-target-of-one-line /axis=x#71970f /axis=y#ef8f60
d3d12/scissor-test/on-a-tiny-target /size=4#80f854 /size=8#9bc64d
d3d12/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#19012b /rect=no-width/topology=line-list#6896d9 /rect=no-height/topology=point-list#cabe24 /rect=no-height/topology=line-list#d90a2d /rect=zeros/topology=point-list#b2993c /rect=zeros/topology=line-list#e7ad1e /rect=far-corner/topology=point-list#8caac8 /rect=far-corner/topology=line-list#7fe73d
d3d12/empty-scissor/in-every-slot-at-once #1222b4
d3d12/empty-scissor/along-the-first-row-or-column /axis=x#273a82 /axis=y#910ed3
d3d12/oversize-scissor/as-large-as-the-target #da9796
d3d12/oversize-scissor/just-past-each-power-of-two /axis=x#55e545 /axis=y#bd0588
d3d12/negative-scissor/near-edge /axis=x/from=-32768#419fe4 /axis=y/from=-32768#9ca8e8
d3d12/negative-scissor/past-both-ends /axis=x/by=7#8a4c60 /axis=x/by=32767#39d0ab /axis=y/by=7#6e91da /axis=y/by=32767#fc722c
d3d12/negative-scissor/cuts-points-at-its-far-edge /axis=x#46bed4 /axis=y#b23b3e
d3d12/depth-range/slots-that-differ-in-nothing-else /end=min#3349db /end=max#b4e22e
d3d12/depth-range/keeps-every-bit /range=flat#020e77 /range=wide#54be4c
d3d12/depth-clip/in-a-range-of-one-depth #a0e21b
d3d12/depth-clip/under-a-depth-from-the-shader #485b55
d3d12/depth-clamp/points-and-lines /depth=interpolated#6c3351 /depth=from-the-shader#bd3d6f
d3d12/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#85d9c0 /end=far#176e87
d3d12/state-changes/ten-thousand-commands #e4994a
d3d12/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#81f866 /kind=viewport/other=strip#fe1d9a /kind=viewport/other=indexed-slot#4f764b /kind=viewport/other=index-buffer#841c67 /kind=scissor/other=point#bd465e /kind=scissor/other=strip#b4673c /kind=scissor/other=indexed-slot#a631e3 /kind=scissor/other=index-buffer#da4b38
d3d12/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#b5f17b /change=viewport/other=scissor/at=between#318c04 /change=scissor/other=viewport/at=before#84f605 /change=scissor/other=viewport/at=between#d66caf
d3d12/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#6e8687 /kind=viewport/keeps=far-corner#f30999 /kind=viewport/keeps=centre#86cc87 /kind=scissor/keeps=near-corner#1fdf70 /kind=scissor/keeps=far-corner#e1ae47 /kind=scissor/keeps=centre#a4b3e3
d3d12/state-changes/small-steps-of-depth /end=min#c02a2d /end=max#b9ea19 /end=both#a2dc51
d3d12/state-persists/through-a-huge-draw #dedfc2
d3d12/state-persists/across-work-on-a-subresource /on=level/work=clear#8c1479 /on=level/work=copy#f5bda4 /on=layer/work=clear#fd1d9f /on=layer/work=copy#4ff83f
d3d12/state-persists/every-slot-across-a-thousand-draws #ab82de
d3d12/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#d45a0d /cut=by-the-scissor/scissor=on#50be46
d3d12/clear-ignores-state/twice-in-a-row /state=used#435d02 /state=pending#06d4ee
d3d12/clear-ignores-state/keeps-to-its-own-rectangles /rects=from-the-origin#1ec0d6 /rects=overlapping#0ec409 /rects=many#f09885
d3d12/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#1cf52e /beyond=viewport/state=pending#a91cd3 /beyond=scissor/state=used#b4899a /beyond=scissor/state=pending#d8f0ff
d3d12/target-change/set-on-another-target /kind=viewport#2f8592 /kind=scissor#e452c7
d3d12/target-change/one-side-grows-under-the-rectangle /axis=x#e4af93 /axis=y#22573a
d3d12/target-change/to-a-like-target /like=same-size/state=used#a4cb0e /like=same-size/state=pending#d79412 /like=same-width/state=used#c86e54 /like=same-width/state=pending#2dba15 /like=same-height/state=used#adfa9d /like=same-height/state=pending#864b9b /like=transposed/state=used#0e9423 /like=transposed/state=pending#c52030
d3d12/target-change/same-target-with-a-call-pending /kind=viewport#c7f39c /kind=scissor#dafe24
d3d12/target-change/each-target-with-its-own-values /kind=viewport#d5174a /kind=scissor#c73117
d3d12/target-change/through-many-changes #3893a2
d3d12/target-change/from-a-small-level /to=0#6e7268 /to=1#6c418e
d3d12/target-change/position-on-the-new-target #6bc7cc
d3d12/combined-rules/sampler-with /feature=multisample#924f78 /feature=subresources#c7add7 /feature=targets#d1c1c1 /feature=bundles#a06ae8
d3d12/combined-rules/core /seed=1#d1a0c7 /seed=2#d5a380 /seed=3#648df2 /seed=4#cbebd1 /seed=5#fa7b9e /seed=6#45b621 /seed=7#c83bf7 /seed=8#8beeac /seed=9#554e73 /seed=10#91a5c1 /seed=11#7a12ae /seed=12#84c160 /seed=13#c9e2ed /seed=14#86a9e6 /seed=15#c2ecc9 /seed=16#58792b /seed=17#f0c7a5 /seed=18#4bed84 /seed=19#f9a321 /seed=20#747874 /seed=21#a4b621 /seed=22#283d1e /seed=23#4f39f7 /seed=24#e8f279 /seed=25#e27ffb /seed=26#2e97b0 /seed=27#cd5548 /seed=28#d7a19d /seed=29#034059 /seed=30#3b66b7 /seed=31#537462 /seed=32#e6028b /seed=33#719e65
d3d12/combined-rules/after-a-scene /seed=1/scene=1#f23831 /seed=1/scene=2#b0691d /seed=2/scene=1#ad3253 /seed=2/scene=2#14add9 /seed=3/scene=1#7fe3b1 /seed=3/scene=2#eb8ade /seed=4/scene=1#1f5dfa /seed=4/scene=2#850979 /seed=5/scene=1#387550 /seed=5/scene=2#18221a /seed=6/scene=1#8d3989 /seed=6/scene=2#4a8e1a /seed=7/scene=1#168856 /seed=7/scene=2#1f77b0 /seed=8/scene=1#2bc7c8 /seed=8/scene=2#21c958 /seed=9/scene=1#804c8f /seed=9/scene=2#f12cc6 /seed=10/scene=1#e19b9b /seed=10/scene=2#b023b6 /seed=11/scene=1#637bed /seed=11/scene=2#08db5f /seed=12/scene=1#bb04b0 /seed=12/scene=2#e93c18 /seed=13/scene=1#14b8f8 /seed=13/scene=2#bb3c7a /seed=14/scene=1#910544 /seed=14/scene=2#e22a91 /seed=15/scene=1#387253 /seed=15/scene=2#d1c19d /seed=16/scene=1#276aee /seed=16/scene=2#1ee778 /seed=17/scene=1#ed4340 /seed=17/scene=2#9c91c5 /seed=18/scene=1#6c380c /seed=18/scene=2#4b2df1
d3d12/combined-rules/with-depth /seed=1#4d5bb2 /seed=2#b4971c /seed=3#80b39f /seed=4#b3ee5c /seed=5#a7637a /seed=6#ae7e67 /seed=7#2ee7bf /seed=8#28affd /seed=9#982a79 /seed=10#bdcc35 /seed=11#f33d87 /seed=12#02d78a /seed=13#6b5ca9
d3d12/combined-rules/with-strips /seed=1#4ed498 /seed=2#fe475b /seed=3#93f75f /seed=4#285ad1
d3d12/combined-rules/with-points-lines /seed=1#ca547c /seed=2#6a026e /seed=3#9af087 /seed=4#674db5 /seed=5#299ad5
d3d12/combined-rules/with-indexed /seed=1#d6edd1 /seed=2#fcce00 /seed=3#22e68d /seed=4#a6f7c3
d3d12/combined-rules/with-instanced /seed=1#6b5596 /seed=2#c51aee /seed=3#f26484 /seed=4#24f438
d3d12/combined-rules/with-shade-position /seed=1#99005d /seed=2#944b55 /seed=3#8679b1 /seed=4#e91b8f
d3d12/combined-rules/with-shade-index /seed=1#ee2334 /seed=2#70efb4 /seed=3#9b13dc /seed=4#7e4067
d3d12/combined-rules/with-targets /seed=1#435daa /seed=2#7a36cf /seed=3#67113f /seed=4#8d1fa6 /seed=5#599f39
d3d12/combined-rules/with-copies /seed=1#76c427 /seed=2#c4b1c0 /seed=3#07716a /seed=4#f9a1af /seed=5#5828d3
d3d12/combined-rules/with-multisample /seed=1#84347d /seed=2#d88c9a /seed=3#5e766f /seed=4#b50213
d3d12/combined-rules/with-subresources /seed=1#cabf49 /seed=2#a55604 /seed=3#e4f626 /seed=4#6e0678
d3d12/combined-rules/with-resolves /seed=1#64a4fd /seed=2#ebcd7f /seed=3#30541d /seed=4#6c593c /seed=5#f36735
d3d12/combined-rules/with-shader-depth /seed=1#0dc389 /seed=2#40c2ca /seed=3#1f3e06 /seed=4#b8b9c0
d3d12/combined-rules/with-depth-clears /seed=1#157646 /seed=2#ef1da4 /seed=3#3013e7 /seed=4#aec5d9
d3d12/combined-rules/many-features /seed=1#c5bb3a /seed=2#05c21b /seed=3#6f6499 /seed=4#d52731 /seed=5#9006a0 /seed=6#29d110 /seed=7#a87a6d /seed=8#95aeed /seed=9#68d048 /seed=10#0df662
d3d12/combined-rules/with-indirect /seed=1#f1d218 /seed=2#46f6a4 /seed=3#1c3411 /seed=4#e756cb
d3d12/combined-rules/with-vertex-index /seed=1#162fb2 /seed=2#5bceb3 /seed=3#9e9f7f /seed=4#23c4ea
d3d12/combined-rules/with-clear-rects /seed=1#a4857b /seed=2#908bac /seed=3#7f8174 /seed=4#e99e8d /seed=5#0a2ed1
d3d12/combined-rules/with-no-attachment /seed=1#184a3c /seed=2#d1a89b /seed=3#dec00c /seed=4#9a8ad1
d3d12/combined-rules/with-bundles /seed=1#641118 /seed=2#cb42de /seed=3#b50d4f /seed=4#b8afdc /seed=5#d5ddd1
d3d12/strips/leading-vertex-by-any-call /via=indexed#3945d0 /via=instanced#2fba25 /via=indirect#6a0ff1
d3d12/points-lines/lines-beside-the-scissor /axis=x#49de4f /axis=y#db4383
d3d12/multisample/lines-and-points-in-a-later-slot #e8f650
d3d12/bundle-inheritance/clamps-a-depth-from-the-shader #853142
d3d12/shader-depth/is-not-mapped-to-the-range #a089a6
d3d12/shader-depth/is-clamped-with-clipping-on #f6f48a
d3d12/shader-depth/is-clamped-with-clipping-off #10f734
d3d12/shader-depth/is-clamped-to-the-full-range /clipping=on#ddfa95 /clipping=off#eb5606
d3d12/shader-depth/is-clamped-to-a-flat-range #463351
d3d12/shader-depth/follows-a-change-of-range /clipping=on#7c7afb /clipping=off#3adde9
d3d12/shader-depth/own-range-in-each-slot /clipping=on/end=near#699c09 /clipping=on/end=far#4e83d9 /clipping=off/end=near#f4d9f6 /clipping=off/end=far#0cccf0
d3d12/shader-depth/the-vertices-are-still-clipped #6f2978
d3d12/index-stage/selects-every-slot /stage=vertex/tiled=viewport#fbb065 /stage=vertex/tiled=scissor#718c0a /stage=vertex/tiled=both#987b94
d3d12/index-stage/in-one-draw /stage=vertex/scissor=on#924ff0
d3d12/index-stage/after-another-shader /stage=vertex/before=no-index#aa32a5 /stage=vertex/before=usual-index#ec880c
d3d12/index-stage/after-a-change /stage=vertex/kind=viewport#8b5256 /stage=vertex/kind=scissor#9ca14e /stage=vertex/kind=both#c741f4
d3d12/index-stage/own-depth-range /stage=vertex#de77f8
d3d12/index-stage/unset-slot #7143ba
d3d12/index-stage/out-of-range /index=16#18675e /index=17#ffee6e /index=257#32f029 /index=4294967295#279867
d3d12/index-stage/leading-vertex #eb75f8
d3d12/shaded-index/is-the-one-written /draws=one#3229ed /draws=many#04bf87
d3d12/shaded-index/out-of-range-is-unchanged /index=16#503bf2 /index=17#a822f7 /index=300#eb5778 /index=65537#4529e0 /index=4294967295#abb808
d3d12/shaded-index/of-the-leading-vertex #6206b4
d3d12/shaded-index/from-the-vertex-shader #eacff1
d3d12/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#233d88 /viewport=second-half/scissor=on#85c444 /viewport=inside/scissor=on#52da4a
d3d12/shaded-position/after-the-viewport-moves #ee17b6
d3d12/shaded-position/viewport-off-the-target #377bfa
d3d12/shaded-position/in-every-slot #9ef340
d3d12/shaded-position/on-a-taller-target #7fcbc7
d3d12/draw-kinds/as-the-first-draw /via=indexed/scissor=on#3a138a /via=instanced/scissor=on#ed5efd /via=indirect/scissor=on#d5c626
d3d12/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#766157 /via=indexed/kind=viewport/order=after-a-plain-draw#bea7a7 /via=indexed/kind=viewport/order=before-a-plain-draw#170311 /via=indexed/kind=scissor/order=after-its-own-kind#40082d /via=indexed/kind=scissor/order=after-a-plain-draw#6aa744 /via=indexed/kind=scissor/order=before-a-plain-draw#c798eb /via=instanced/kind=viewport/order=after-its-own-kind#f13bed /via=instanced/kind=viewport/order=after-a-plain-draw#7df98e /via=instanced/kind=viewport/order=before-a-plain-draw#1e1550 /via=instanced/kind=scissor/order=after-its-own-kind#94bee6 /via=instanced/kind=scissor/order=after-a-plain-draw#c02d3d /via=instanced/kind=scissor/order=before-a-plain-draw#ee47f4 /via=indirect/kind=viewport/order=after-its-own-kind#b9faa6 /via=indirect/kind=viewport/order=after-a-plain-draw#d64219 /via=indirect/kind=viewport/order=before-a-plain-draw#469c78 /via=indirect/kind=scissor/order=after-its-own-kind#9eb983 /via=indirect/kind=scissor/order=after-a-plain-draw#4a3165 /via=indirect/kind=scissor/order=before-a-plain-draw#fc7265
d3d12/draw-kinds/leaves-the-state /via=indexed#406807 /via=instanced#eb618e /via=indirect#f4a9a8
d3d12/draw-kinds/after-a-restart /via=indexed#c01981 /via=instanced#11b24f /via=indirect#f02bc8
d3d12/draw-kinds/empty-scissor /via=indexed#94a892 /via=instanced#e04407 /via=indirect#5a814a
d3d12/draw-kinds/depth-range-and-clip /via=indexed#e47553 /via=instanced#23212e /via=indirect#bab212
d3d12/draw-kinds/selects-every-slot /via=indexed#483dd9 /via=instanced#038d65 /via=indirect#8a46e3
d3d12/draw-kinds/unset-slot /via=indexed/kind=viewport#063e7e /via=indexed/kind=scissor#b420b0 /via=instanced/kind=viewport#436492 /via=instanced/kind=scissor#9a1168 /via=indirect/kind=viewport#6a9c1d /via=indirect/kind=scissor#07c7db
d3d12/draw-kinds/selects-only-its-own-slot /via=indexed#75cbf2 /via=instanced#8a07bc /via=indirect#425309
d3d12/draw-kinds/index-out-of-range /via=indexed#bc1036 /via=instanced#2daa21 /via=indirect#51fc2a
d3d12/draw-kinds/leading-vertex /via=indexed#ce18a5 /via=instanced#4fee16 /via=indirect#45e3b2
d3d12/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#2d717c /part=level-3/scissor=on#0e8c5e /part=layer-2/scissor=on#56441a /part=level-2-layer-1/scissor=on#3744ea
d3d12/subresource-target/reaches-its-far-corner /part=level-1#1d4cfb /part=level-3#2e0a50 /part=layer-2#8752fc /part=level-2-layer-1#6fa07b
d3d12/subresource-target/state-beyond-the-level /kind=viewport#0eff8c /kind=scissor#93c2e7
d3d12/subresource-target/every-slot /part=level-1#1a02a9 /part=layer-2#259f0a
d3d12/subresource-target/position-is-in-its-own-pixels /part=level-1#3391a6 /part=level-3#c2e3ad /part=layer-2#4e2abd /part=level-2-layer-1#3f50cc
d3d12/subresource-target/clear /part=level-1#184d37 /part=level-3#e94d60 /part=layer-2#907170 /part=level-2-layer-1#30575b
d3d12/subresource-target/scissor-outlasts-a-smaller-level #686ec0
d3d12/subresource-target/between-levels /first=base#bbaab7 /first=level#96d7d8
d3d12/no-attachment/shades-the-viewport /scissor=on#c85822
d3d12/no-attachment/follows-a-change /kind=viewport#5fe6cd /kind=scissor#6c83cc
d3d12/no-attachment/every-slot #7f034c
d3d12/no-attachment/on-a-large-image #ecfb9b
d3d12/no-attachment/viewport-from-a-negative-origin #4caca5
d3d12/no-attachment/implicit-scissor #4f70a7
d3d12/no-attachment/empty-scissor #bf3ead
d3d12/no-attachment/unset-slot /kind=viewport#dc811b /kind=scissor#22a28d
d3d12/depth-clear-ignores-state/under-a-small-viewport-and-scissor /work=depth-clear/scissor=on/state=used#379c12 /work=depth-clear/scissor=on/state=pending#973bde
d3d12/depth-clear-ignores-state/under-an-empty-scissor /work=depth-clear#e2ec79
d3d12/depth-clear-ignores-state/under-an-empty-viewport /work=depth-clear#fcefad
d3d12/depth-clear-ignores-state/between-a-change-and-its-draw /work=depth-clear#8feadb
d3d12/depth-clear-ignores-state/under-a-narrow-depth-range /work=depth-clear#f06d14
d3d12/depth-clear-ignores-state/before-any-state /work=depth-clear#5bc9e4
d3d12/depth-clear-ignores-state/then-the-same-values /work=depth-clear#2d452a
d3d12/depth-clear-ignores-state/then-one-kind-changes /work=depth-clear/kind=viewport#149f4f /work=depth-clear/kind=scissor#7d4a84
d3d12/depth-clear-ignores-state/twice /work=depth-clear#92a63a
d3d12/depth-clear-ignores-state/every-slot-stays /work=depth-clear/state=used#ea2a0a /work=depth-clear/state=pending#d4a530
d3d12/depth-clear-ignores-state/depth-state-stays /work=depth-clear/depth=clip#2b3c0f /work=depth-clear/depth=clamp#34804d
d3d12/clear-rects/under-a-small-viewport-and-scissor /work=one/scissor=on/state=used#d195b4 /work=one/scissor=on/state=pending#50c8b4 /work=many/scissor=on/state=used#1fff91 /work=many/scissor=on/state=pending#dc665f
d3d12/clear-rects/under-an-empty-scissor /work=one#be6521 /work=many#fb1229
d3d12/clear-rects/under-an-empty-viewport /work=one#338e33 /work=many#8fde81
d3d12/clear-rects/between-a-change-and-its-draw /work=one#f63e24 /work=many#1883da
d3d12/clear-rects/before-any-state /work=one#09daf8 /work=many#ef95ee
d3d12/clear-rects/then-the-same-values /work=one#4dbad4 /work=many#c4ce81
d3d12/clear-rects/then-one-kind-changes /work=one/kind=viewport#ea1ba6 /work=one/kind=scissor#4eb875 /work=many/kind=viewport#83e4a9 /work=many/kind=scissor#51c5b1
d3d12/clear-rects/twice /work=one#12f9c3 /work=many#2f9d13
d3d12/clear-rects/every-slot-stays /work=one/state=used#98e0b5 /work=one/state=pending#6a1dad /work=many/state=used#43bdc8 /work=many/state=pending#e038df
d3d12/clear-rects/depth-state-stays /work=one/depth=clip#73497e /work=one/depth=clamp#c70472 /work=many/depth=clip#0ae417 /work=many/depth=clamp#4155f5
d3d12/clear-rects/on-a-larger-target /work=one#c31be6 /work=many#e6a3f8
d3d12/clear-rects/multisampled /work=one#0e28b7 /work=many#38a812
d3d12/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#8fbd1f /work=copy/scissor=on/state=pending#5662b3 /work=partial-copy/scissor=on/state=used#94144b /work=partial-copy/scissor=on/state=pending#c9329f /work=resolve/scissor=on/state=used#1df59b /work=resolve/scissor=on/state=pending#c416af
d3d12/transfer-ignores-state/under-an-empty-scissor /work=copy#fbfb7f /work=partial-copy#56e5c4 /work=resolve#c65737
d3d12/transfer-ignores-state/under-an-empty-viewport /work=copy#ca3bbd /work=partial-copy#a743a8 /work=resolve#8194df
d3d12/transfer-ignores-state/between-a-change-and-its-draw /work=copy#6f69c6 /work=partial-copy#2077e1 /work=resolve#a04fe0
d3d12/transfer-ignores-state/before-any-state /work=copy#f9c00d /work=partial-copy#e737c2 /work=resolve#09dd5c
d3d12/transfer-ignores-state/then-the-same-values /work=copy#156bfe /work=partial-copy#bb8f6a /work=resolve#1f8915
d3d12/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#30d983 /work=copy/kind=scissor#65d9b0 /work=partial-copy/kind=viewport#4528ac /work=partial-copy/kind=scissor#4964fe /work=resolve/kind=viewport#67df90 /work=resolve/kind=scissor#6a37bf
d3d12/transfer-ignores-state/twice /work=copy#4341dc /work=partial-copy#def6be /work=resolve#89473c
d3d12/transfer-ignores-state/every-slot-stays /work=copy/state=used#cb1e30 /work=copy/state=pending#0178cf /work=partial-copy/state=used#3447e8 /work=partial-copy/state=pending#069d87 /work=resolve/state=used#9f5e08 /work=resolve/state=pending#a8e9b7
d3d12/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#09c71f /work=copy/depth=clamp#606f08 /work=partial-copy/depth=clip#20b9a9 /work=partial-copy/depth=clamp#0763a1 /work=resolve/depth=clip#71ba28 /work=resolve/depth=clamp#4f0e63
d3d12/transfer-ignores-state/on-a-larger-target /work=copy#2e87d2 /work=partial-copy#7b1225 /work=resolve#38ef04
metal/slot-selection/either-winding /kind=viewport#27dc2a /kind=scissor#aa11bb
metal/slot-selection/when-the-first-slot-admits-nothing #2bf296
metal/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#9072a0 /kind=viewport/scene=2#05416a /kind=scissor/scene=1#b31301 /kind=scissor/scene=2#c1c355
metal/default-state/after-a-refused-scene #eab66e
metal/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#4b4cec /axis=x/size=200#e89558 /axis=y/size=80#cce635 /axis=y/size=200#045c2e
metal/empty-viewport/at-the-end-of-the-array /live=1#9f3146 /live=14#c21a3e
metal/scissor-test/large-areas /target=640x480#57a682 /target=1920x1080#24b62d
metal/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#0c628f /shape=triangle/viewport=part#a4efb9 /shape=triangle-from-below/viewport=whole#0227e4 /shape=triangle-from-below/viewport=part#c1ed85 /shape=beyond-the-guard-band/viewport=whole#078a30 /shape=beyond-the-guard-band/viewport=part#665833 /shape=quad/viewport=whole#56d9c2 /shape=quad/viewport=part#adfdae /shape=strip/viewport=whole#a27343 /shape=strip/viewport=part#06329f
metal/scissor-test/around-tile-boundaries /tile=4#f588aa /tile=8#0cb8ea /tile=16#564f0e /tile=32#06c099 /tile=64#548deb
metal/scissor-test/on-a-target-of-one-line /axis=x#d9c68d /axis=y#19afe6
metal/scissor-test/on-a-tiny-target /size=4#f57d5e /size=8#05d940
metal/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#190cc8 /rect=no-width/topology=line-list#b41f5a /rect=no-height/topology=point-list#a01009 /rect=no-height/topology=line-list#b3851b /rect=zeros/topology=point-list#98bd16 /rect=zeros/topology=line-list#ccd635 /rect=far-corner/topology=point-list#f0bb60 /rect=far-corner/topology=line-list#9f4b90
metal/empty-scissor/in-every-slot-at-once #6150d9
metal/empty-scissor/along-the-first-row-or-column /axis=x#2d2392 /axis=y#22a482
metal/depth-range/slots-that-differ-in-nothing-else /end=min#a74e72 /end=max#699aa6
metal/depth-range/keeps-every-bit /range=flat#cec396 /range=wide#0fde1d
metal/depth-clip/in-a-range-of-one-depth #95d860
metal/depth-clamp/points-and-lines /depth=interpolated#67ccd9
metal/state-changes/ten-thousand-commands #71f825
metal/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#218823 /kind=viewport/other=strip#f2847f /kind=viewport/other=indexed-slot#fa111d /kind=viewport/other=index-buffer#a01063 /kind=scissor/other=point#6f87e2 /kind=scissor/other=strip#9361fc /kind=scissor/other=indexed-slot#449129 /kind=scissor/other=index-buffer#fbb292
metal/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#552d30 /change=viewport/other=scissor/at=between#283174 /change=scissor/other=viewport/at=before#5d6ae1 /change=scissor/other=viewport/at=between#d9de8a
metal/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#bd560d /kind=viewport/keeps=far-corner#a3f7b6 /kind=viewport/keeps=centre#5404bb /kind=scissor/keeps=near-corner#295063 /kind=scissor/keeps=far-corner#46fd59 /kind=scissor/keeps=centre#0ff133
metal/state-changes/small-steps-of-depth /end=min#6df893 /end=max#f6a895 /end=both#90f9c4
metal/state-persists/through-a-huge-draw #eb7c22
metal/state-persists/every-slot-across-a-thousand-draws #9d90c8
metal/restart-resets/by-any-new-pass /by=restart/on=level#74b9bc /by=restart/on=depth#e16e78 /by=loading/on=level#aad7ee /by=loading/on=depth#08c6ca /by=clearing/on=level#c20ab5 /by=clearing/on=depth#bd726a /by=copy/on=level#711099 /by=copy/on=depth#2b48a9
metal/target-change/to-a-like-target /like=same-size/state=used#e9f8f9 /like=same-size/state=pending#f73e26 /like=same-width/state=used#2a994a /like=same-width/state=pending#a6a025 /like=same-height/state=used#230f8b /like=same-height/state=pending#dfe935 /like=transposed/state=used#9e772d /like=transposed/state=pending#f2653d
metal/combined-rules/sampler-with /feature=multisample#f89fcd /feature=subresources#e5042e /feature=targets#d74693
metal/combined-rules/core /seed=1#2c8c6d /seed=2#aa78d9 /seed=3#0c78f0 /seed=4#6a0f80 /seed=5#f2bf56 /seed=6#2256e9 /seed=7#56a122 /seed=8#218636 /seed=9#5ad3d1 /seed=10#48627c /seed=11#f9bc49 /seed=12#3a2fc7 /seed=13#f79fa6 /seed=14#de22fb /seed=15#33b058
metal/combined-rules/after-a-scene /seed=1/scene=1#d9e738 /seed=1/scene=2#1cb8c5 /seed=2/scene=1#ae954a /seed=2/scene=2#b2644c /seed=3/scene=1#41b5aa /seed=3/scene=2#7d970e /seed=4/scene=1#8ecf6f /seed=4/scene=2#0509b1 /seed=5/scene=1#8d6e6f /seed=5/scene=2#2ab3cd /seed=6/scene=1#cd5f01 /seed=6/scene=2#a9b0fd /seed=7/scene=1#7529ee /seed=7/scene=2#1e6edc /seed=8/scene=1#d617ed /seed=8/scene=2#d2540e /seed=9/scene=1#5249a4 /seed=9/scene=2#f7a626 /seed=10/scene=1#941d54 /seed=10/scene=2#461fd3
metal/combined-rules/with-depth /seed=1#39bda2 /seed=2#61bf52 /seed=3#deefec
metal/combined-rules/with-strips /seed=1#5c843f /seed=2#32e0bf /seed=3#4c4298
metal/combined-rules/with-points-lines /seed=1#a68251 /seed=2#4f6d18 /seed=3#86f9ea
metal/combined-rules/with-indexed /seed=1#2ea3c0 /seed=2#c97e8a /seed=3#7e86d3
metal/combined-rules/with-instanced /seed=1#eb9d89 /seed=2#fcb1a8 /seed=3#b10564
metal/combined-rules/with-targets /seed=1#6473c8 /seed=2#ccdc2e /seed=3#c7a67e
metal/combined-rules/with-copies /seed=1#d388da /seed=2#a6e9ea /seed=3#de8f62
metal/combined-rules/with-multisample /seed=1#82713e /seed=2#880563 /seed=3#f064c8
metal/combined-rules/with-subresources /seed=1#197114 /seed=2#8236da /seed=3#48b4a5
metal/combined-rules/with-resolves /seed=1#bcf9e8 /seed=2#ddb457 /seed=3#055473 /seed=4#15141b
metal/combined-rules/with-mipmaps /seed=1#42d265 /seed=2#8e533d /seed=3#520233 /seed=4#7c907a
metal/combined-rules/many-features /seed=1#31c035 /seed=2#d342c2 /seed=3#36d80e /seed=4#ccc64a /seed=5#d8d024 /seed=6#f67681 /seed=7#bb2a51 /seed=8#5c4d70 /seed=9#45a98f /seed=10#6556f0 /seed=11#4b3928
metal/combined-rules/with-indirect /seed=1#840149 /seed=2#6491e0 /seed=3#e1e84e
metal/combined-rules/with-load-clears /seed=1#8ae0a0 /seed=2#476e8e /seed=3#03693d /seed=4#e39c1f
metal/points-lines/lines-beside-the-scissor /axis=x#04d738 /axis=y#cece46
metal/multisample/lines-and-points-in-a-later-slot #38f2a9
metal/shader-depth/is-not-mapped-to-the-range #28fa94
metal/shader-depth/is-clamped-with-clipping-on #a9df84
metal/shader-depth/is-clamped-with-clipping-off #403496
metal/shader-depth/is-clamped-to-the-full-range /clipping=on#6f4130 /clipping=off#75030d
metal/shader-depth/is-clamped-to-a-reversed-range #f39161
metal/shader-depth/is-clamped-to-a-flat-range #80e90b
metal/shader-depth/follows-a-change-of-range /clipping=on#65c25a /clipping=off#dd7130
metal/shader-depth/own-range-in-each-slot /clipping=on/end=near#0fe02e /clipping=on/end=far#675cb5 /clipping=off/end=near#d2b6ba /clipping=off/end=far#c74404
metal/shader-depth/the-vertices-are-still-clipped #7363ec
metal/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#8b1e8e /viewport=second-half/scissor=on#f296a1 /viewport=inside/scissor=on#9e0749
metal/shaded-position/after-the-viewport-moves #101b53
metal/shaded-position/in-every-slot #43438d
metal/shaded-position/on-a-taller-target #476944
metal/draw-kinds/as-the-first-draw /via=indexed/scissor=on#e7ac69 /via=instanced/scissor=on#21a3e2 /via=indirect/scissor=on#03d62a
metal/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#d2a739 /via=indexed/kind=viewport/order=after-a-plain-draw#580162 /via=indexed/kind=viewport/order=before-a-plain-draw#510f6f /via=indexed/kind=scissor/order=after-its-own-kind#06f75d /via=indexed/kind=scissor/order=after-a-plain-draw#691a7a /via=indexed/kind=scissor/order=before-a-plain-draw#269e69 /via=instanced/kind=viewport/order=after-its-own-kind#cbf403 /via=instanced/kind=viewport/order=after-a-plain-draw#b4f2b4 /via=instanced/kind=viewport/order=before-a-plain-draw#9a90ea /via=instanced/kind=scissor/order=after-its-own-kind#7231d8 /via=instanced/kind=scissor/order=after-a-plain-draw#cf8730 /via=instanced/kind=scissor/order=before-a-plain-draw#6c414b /via=indirect/kind=viewport/order=after-its-own-kind#7c420e /via=indirect/kind=viewport/order=after-a-plain-draw#73766e /via=indirect/kind=viewport/order=before-a-plain-draw#da6b5a /via=indirect/kind=scissor/order=after-its-own-kind#e26a96 /via=indirect/kind=scissor/order=after-a-plain-draw#0f640e /via=indirect/kind=scissor/order=before-a-plain-draw#ae4e89
metal/draw-kinds/leaves-the-state /via=indexed#5c6857 /via=instanced#32ef97 /via=indirect#af39cf
metal/draw-kinds/after-a-restart /via=indexed#f26461 /via=instanced#ecefc7 /via=indirect#824d23
metal/draw-kinds/depth-range-and-clip /via=indexed#35ba7f /via=instanced#0131a8 /via=indirect#2038e4
metal/draw-kinds/selects-every-slot /via=indexed#908bf3 /via=instanced#f7d62b /via=indirect#3d7272
metal/draw-kinds/selects-only-its-own-slot /via=indexed#322463 /via=instanced#d41399 /via=indirect#be1b61
metal/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#39766e /part=level-3/scissor=on#a51feb /part=layer-2/scissor=on#5ff0aa /part=level-2-layer-1/scissor=on#b67b5c
metal/subresource-target/reaches-its-far-corner /part=level-1#999e78 /part=level-3#519a8f /part=layer-2#65e2fb /part=level-2-layer-1#40618f
metal/subresource-target/defaults-cover-the-level /part=level-1#0a8119 /part=level-3#c97174 /part=layer-2#cd0a92 /part=level-2-layer-1#91cac0
metal/subresource-target/scissor-beyond-the-level /edge=right#b54da1 /edge=bottom#34a2da
metal/subresource-target/every-slot /part=level-1#e5b37e /part=layer-2#677d6f
metal/subresource-target/between-levels /first=base#8f0b19 /first=level#9b6531
metal/opening-clear/under-a-small-viewport-and-scissor /work=color/scissor=on/state=used#e4f3ff /work=color/scissor=on/state=pending#7f939b /work=depth/scissor=on/state=used#036ce8 /work=depth/scissor=on/state=pending#dfa5fc /work=both/scissor=on/state=used#d30915 /work=both/scissor=on/state=pending#55d8d6
metal/opening-clear/under-a-narrow-depth-range /work=depth#e45e8a /work=both#cfceaa
metal/opening-clear/before-any-state /work=color#648694 /work=depth#e11045 /work=both#6de623
metal/opening-clear/then-the-same-values /work=color#815d25 /work=depth#161c16 /work=both#2473b6
metal/opening-clear/twice /work=color#e0803a /work=depth#f59aee /work=both#f16a69
metal/opening-clear/on-a-larger-target /work=color#d4acc9
metal/opening-clear/multisampled /work=color#f869ad
metal/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#2620b0 /work=copy/scissor=on/state=pending#9d4756 /work=partial-copy/scissor=on/state=used#c32610 /work=partial-copy/scissor=on/state=pending#6bfd10 /work=resolve/scissor=on/state=used#626198 /work=resolve/scissor=on/state=pending#bb6db1 /work=mipmap/scissor=on/state=used#8286df /work=mipmap/scissor=on/state=pending#ad0e80
metal/transfer-ignores-state/before-any-state /work=copy#60b5bb /work=partial-copy#ff0742 /work=resolve#62df9a /work=mipmap#9e7803
metal/transfer-ignores-state/then-the-same-values /work=copy#879b91 /work=partial-copy#771b32 /work=resolve#8886b2 /work=mipmap#c1b377
metal/transfer-ignores-state/twice /work=copy#05ebae /work=partial-copy#e8be23 /work=resolve#c9317f /work=mipmap#684f17
metal/transfer-ignores-state/on-a-larger-target /work=copy#6753ff /work=partial-copy#7bf026 /work=resolve#925454 /work=mipmap#5529ec
webgpu/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#a7c110 /kind=viewport/scene=2#3f4c57 /kind=scissor/scene=1#26b17d /kind=scissor/scene=2#2136fb
webgpu/default-state/after-a-refused-scene #3b497c
webgpu/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#f28fa1 /axis=x/size=200#872825 /axis=y/size=80#0642e9 /axis=y/size=200#2275c6
webgpu/scissor-test/large-areas /target=640x480#bacbab /target=1920x1080#e416f3
webgpu/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#be3516 /shape=triangle/viewport=part#39b6d1 /shape=triangle-from-below/viewport=whole#01224f /shape=triangle-from-below/viewport=part#a2c916 /shape=beyond-the-guard-band/viewport=whole#d70d2b /shape=beyond-the-guard-band/viewport=part#099db4 /shape=quad/viewport=whole#839d4c /shape=quad/viewport=part#ecf57c /shape=strip/viewport=whole#53e741 /shape=strip/viewport=part#0980b5
webgpu/scissor-test/around-tile-boundaries /tile=4#13fe43 /tile=8#a2bec7 /tile=16#0a5782 /tile=32#28b16a /tile=64#6b4d81
webgpu/scissor-test/on-a-target-of-one-line /axis=x#4c50f3 /axis=y#a133d1
webgpu/scissor-test/on-a-tiny-target /size=4#7225fe /size=8#64d02d
webgpu/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#bdf52c /rect=no-width/topology=line-list#4e24d8 /rect=no-height/topology=point-list#08f350 /rect=no-height/topology=line-list#c0d329 /rect=zeros/topology=point-list#477ef9 /rect=zeros/topology=line-list#bead29 /rect=far-corner/topology=point-list#8b9a53 /rect=far-corner/topology=line-list#8c11ba
webgpu/empty-scissor/along-the-first-row-or-column /axis=x#ec5f1c /axis=y#97a96e
webgpu/depth-range/keeps-every-bit /range=flat#616ce2 /range=wide#de552b
webgpu/depth-clip/in-a-range-of-one-depth #81305f
webgpu/depth-clip/under-a-depth-from-the-shader #8208a4
webgpu/depth-clamp/points-and-lines /depth=interpolated#cdb610 /depth=from-the-shader#24aa41
webgpu/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#3c0eb8 /end=far#059f2d
webgpu/state-changes/ten-thousand-commands #0ca52b
webgpu/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#3041e4 /kind=viewport/other=strip#050ec3 /kind=viewport/other=index-buffer#359105 /kind=scissor/other=point#4bd438 /kind=scissor/other=strip#8851e8 /kind=scissor/other=index-buffer#802635
webgpu/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#bae79b /change=viewport/other=scissor/at=between#899b6b /change=scissor/other=viewport/at=before#bac8ab /change=scissor/other=viewport/at=between#546453
webgpu/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#c35133 /kind=viewport/keeps=far-corner#ae1748 /kind=viewport/keeps=centre#82cf2c /kind=scissor/keeps=near-corner#77259e /kind=scissor/keeps=far-corner#84980b /kind=scissor/keeps=centre#980310
webgpu/state-changes/small-steps-of-depth /end=min#6f3f9c /end=max#fb8724 /end=both#3212b5
webgpu/state-persists/through-a-huge-draw #bf2b06
webgpu/restart-resets/by-any-new-pass /by=restart/on=level#20d535 /by=restart/on=depth#17c472 /by=loading/on=level#b949f3 /by=loading/on=depth#2e7939 /by=clearing/on=level#ea69cc /by=clearing/on=depth#6c600b /by=copy/on=level#21efea /by=copy/on=depth#1b9503
webgpu/target-change/to-a-like-target /like=same-size/state=used#a20cfe /like=same-size/state=pending#d0aead /like=same-width/state=used#879352 /like=same-width/state=pending#55a88f /like=same-height/state=used#a712be /like=same-height/state=pending#e2fbf1 /like=transposed/state=used#f1a4c3 /like=transposed/state=pending#46b257
webgpu/target-change/position-on-the-new-target #347d1a
webgpu/combined-rules/sampler-with /feature=multisample#84d158 /feature=subresources#5d74b3 /feature=targets#cc00af /feature=bundles#b6383e
webgpu/combined-rules/core /seed=1#9801eb /seed=2#11b4ce /seed=3#2b2d65 /seed=4#a61845 /seed=5#48d235 /seed=6#0ccf74 /seed=7#d04242 /seed=8#7f1f8e /seed=9#2fdc6b /seed=10#62536b /seed=11#532c07 /seed=12#79bfa8 /seed=13#ba375d /seed=14#7201c0
webgpu/combined-rules/after-a-scene /seed=1/scene=1#ed21e6 /seed=1/scene=2#e2440d /seed=2/scene=1#eb5e8a /seed=2/scene=2#17cc45 /seed=3/scene=1#ee651c /seed=3/scene=2#7c911d /seed=4/scene=1#f7d992 /seed=4/scene=2#8249c6 /seed=5/scene=1#bc940c /seed=5/scene=2#8d4b12 /seed=6/scene=1#d00eef /seed=6/scene=2#c8de3c /seed=7/scene=1#dd0739 /seed=7/scene=2#6d56e6 /seed=8/scene=1#2c1835 /seed=8/scene=2#4888bb /seed=9/scene=1#aea9a6 /seed=9/scene=2#5327bf /seed=10/scene=1#abc8d7 /seed=10/scene=2#78c333 /seed=11/scene=1#333345 /seed=11/scene=2#351f4f /seed=12/scene=1#048ef5 /seed=12/scene=2#1cdb66 /seed=13/scene=1#3b4b95 /seed=13/scene=2#39b8a5 /seed=14/scene=1#7ea6ca /seed=14/scene=2#8b8a66 /seed=15/scene=1#a205e6 /seed=15/scene=2#96910b /seed=16/scene=1#93dad6 /seed=16/scene=2#565e4d
webgpu/combined-rules/with-depth /seed=1#808c60 /seed=2#061713 /seed=3#39b4a5
webgpu/combined-rules/with-strips /seed=1#b93504 /seed=2#d4cbfc /seed=3#662e70
webgpu/combined-rules/with-points-lines /seed=1#ec9a6d /seed=2#6e4712 /seed=3#2a58c7
webgpu/combined-rules/with-indexed /seed=1#041168 /seed=2#3c675f /seed=3#340407
webgpu/combined-rules/with-instanced /seed=1#7bb5c5 /seed=2#d6b544 /seed=3#0c3beb
webgpu/combined-rules/with-shade-position /seed=1#d97c07 /seed=2#e90ff0 /seed=3#29ef12
webgpu/combined-rules/with-targets /seed=1#be30b0 /seed=2#b47aed /seed=3#376aa8
webgpu/combined-rules/with-copies /seed=1#e00031 /seed=2#59c606 /seed=3#0af43f
webgpu/combined-rules/with-multisample /seed=1#cec9a1 /seed=2#843427 /seed=3#93b122
webgpu/combined-rules/with-subresources /seed=1#224bee /seed=2#22f9ea /seed=3#bf1245
webgpu/combined-rules/with-resolves /seed=1#69f6b4 /seed=2#338e49 /seed=3#4964c2 /seed=4#fd6e51
webgpu/combined-rules/with-shader-depth /seed=1#871dad /seed=2#684ad2 /seed=3#8f0d3e
webgpu/combined-rules/many-features /seed=1#38f0ae /seed=2#cbe2f3 /seed=3#31c3bf /seed=4#85aca0 /seed=5#53a9b4 /seed=6#cb10d8 /seed=7#1c6fb9 /seed=8#25439e /seed=9#5c69e6 /seed=10#bc616a
webgpu/combined-rules/with-indirect /seed=1#f0ebfd /seed=2#df7949 /seed=3#188b07
webgpu/combined-rules/with-bundles /seed=1#cec514 /seed=2#bf25bc /seed=3#da0865
webgpu/combined-rules/with-load-clears /seed=1#12f965 /seed=2#f71133 /seed=3#0e63c8 /seed=4#3622cb
webgpu/combined-rules/with-fresh-textures /seed=1#1366c9 /seed=2#019c28 /seed=3#7c27cc /seed=4#82eb40
webgpu/points-lines/lines-beside-the-scissor /axis=x#efb628 /axis=y#e49737
webgpu/bundle-inheritance/clamps-a-depth-from-the-shader #4539ac
webgpu/shader-depth/is-not-mapped-to-the-range #3535b0
webgpu/shader-depth/is-clamped-with-clipping-on #4a566e
webgpu/shader-depth/is-clamped-with-clipping-off #3cf64b
webgpu/shader-depth/is-clamped-to-the-full-range /clipping=on#49c270 /clipping=off#1a28ea
webgpu/shader-depth/is-clamped-to-a-flat-range #c39537
webgpu/shader-depth/follows-a-change-of-range /clipping=on#ffa766 /clipping=off#2f4606
webgpu/shader-depth/the-vertices-are-still-clipped #10f691
webgpu/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#48dee9 /viewport=second-half/scissor=on#74f017 /viewport=inside/scissor=on#9d92ff
webgpu/shaded-position/after-the-viewport-moves #1e040c
webgpu/shaded-position/viewport-off-the-target #94ca15
webgpu/shaded-position/on-a-taller-target #122adf
webgpu/draw-kinds/as-the-first-draw /via=indexed/scissor=on#8bcd64 /via=instanced/scissor=on#198276 /via=indirect/scissor=on#26e245
webgpu/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#961410 /via=indexed/kind=viewport/order=after-a-plain-draw#680b29 /via=indexed/kind=viewport/order=before-a-plain-draw#dbc401 /via=indexed/kind=scissor/order=after-its-own-kind#244cf3 /via=indexed/kind=scissor/order=after-a-plain-draw#b2d50f /via=indexed/kind=scissor/order=before-a-plain-draw#b9872f /via=instanced/kind=viewport/order=after-its-own-kind#249b65 /via=instanced/kind=viewport/order=after-a-plain-draw#a759fc /via=instanced/kind=viewport/order=before-a-plain-draw#25374a /via=instanced/kind=scissor/order=after-its-own-kind#85411c /via=instanced/kind=scissor/order=after-a-plain-draw#b67b3b /via=instanced/kind=scissor/order=before-a-plain-draw#94456f /via=indirect/kind=viewport/order=after-its-own-kind#5e9a31 /via=indirect/kind=viewport/order=after-a-plain-draw#dc3a2e /via=indirect/kind=viewport/order=before-a-plain-draw#ca5e91 /via=indirect/kind=scissor/order=after-its-own-kind#c9d194 /via=indirect/kind=scissor/order=after-a-plain-draw#8d50f4 /via=indirect/kind=scissor/order=before-a-plain-draw#4cb551
webgpu/draw-kinds/leaves-the-state /via=indexed#7b3ec4 /via=instanced#43c7e9 /via=indirect#baa1a8
webgpu/draw-kinds/after-a-restart /via=indexed#076945 /via=instanced#5dab98 /via=indirect#7d3386
webgpu/draw-kinds/empty-scissor /via=indexed#a285aa /via=instanced#33aba7 /via=indirect#62afd0
webgpu/draw-kinds/depth-range-and-clip /via=indexed#2835a3 /via=instanced#6c8576 /via=indirect#4631d0
webgpu/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#e31db4 /part=level-3/scissor=on#ee8798 /part=layer-2/scissor=on#dbd346 /part=level-2-layer-1/scissor=on#5b481f
webgpu/subresource-target/reaches-its-far-corner /part=level-1#64d478 /part=level-3#a3179d /part=layer-2#a93fad /part=level-2-layer-1#f3ce80
webgpu/subresource-target/defaults-cover-the-level /part=level-1#44594e /part=level-3#76ab32 /part=layer-2#b76ba7 /part=level-2-layer-1#34b336
webgpu/subresource-target/scissor-beyond-the-level /edge=right#18f7e7 /edge=bottom#a22b1b
webgpu/subresource-target/position-is-in-its-own-pixels /part=level-1#ad6c31 /part=level-3#057ec6 /part=layer-2#f6f464 /part=level-2-layer-1#de7949
webgpu/subresource-target/between-levels /first=base#8be2e8 /first=level#0833bc
webgpu/opening-clear/under-a-small-viewport-and-scissor /work=color/scissor=on/state=used#2c3dcd /work=color/scissor=on/state=pending#d34b18 /work=depth/scissor=on/state=used#c59ff6 /work=depth/scissor=on/state=pending#14f109 /work=both/scissor=on/state=used#95487e /work=both/scissor=on/state=pending#1e863d
webgpu/opening-clear/under-an-empty-scissor /work=color#6770ef /work=depth#706222 /work=both#8d270b
webgpu/opening-clear/under-an-empty-viewport /work=color#b9b0a9 /work=depth#718948 /work=both#809f1d
webgpu/opening-clear/under-a-narrow-depth-range /work=depth#68f3c8 /work=both#1fff4d
webgpu/opening-clear/before-any-state /work=color#a7e578 /work=depth#953763 /work=both#086b68
webgpu/opening-clear/then-the-same-values /work=color#942cb5 /work=depth#20472a /work=both#27384f
webgpu/opening-clear/twice /work=color#f53934 /work=depth#652f70 /work=both#d5b768
webgpu/opening-clear/on-a-larger-target /work=color#b9d9e7
webgpu/opening-clear/multisampled /work=color#6d9579
webgpu/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#775051 /work=copy/scissor=on/state=pending#b27a75 /work=partial-copy/scissor=on/state=used#15694e /work=partial-copy/scissor=on/state=pending#8463c1 /work=resolve/scissor=on/state=used#812c1e /work=resolve/scissor=on/state=pending#dc2deb
webgpu/transfer-ignores-state/under-an-empty-scissor /work=copy#c3ef53 /work=partial-copy#8fde23 /work=resolve#e3067a
webgpu/transfer-ignores-state/under-an-empty-viewport /work=copy#b9c8d5 /work=partial-copy#430d71 /work=resolve#9fdeed
webgpu/transfer-ignores-state/before-any-state /work=copy#eb3ac1 /work=partial-copy#205d53 /work=resolve#bb27a5
webgpu/transfer-ignores-state/then-the-same-values /work=copy#ad2258 /work=partial-copy#254cc5 /work=resolve#4e4745
webgpu/transfer-ignores-state/twice /work=copy#946f3a /work=partial-copy#005866 /work=resolve#148cfd
webgpu/transfer-ignores-state/on-a-larger-target /work=copy#2e1be8 /work=partial-copy#518651 /work=resolve#de2bcb
webgpu/fresh-texture/under-a-small-viewport-and-scissor /work=color/scissor=on/state=used#b57315 /work=color/scissor=on/state=pending#25bc26 /work=depth/scissor=on/state=used#79a0a2 /work=depth/scissor=on/state=pending#c2e3f5
webgpu/fresh-texture/under-an-empty-scissor /work=color#e5d9a8 /work=depth#3fd51b
webgpu/fresh-texture/under-an-empty-viewport /work=color#e1636c /work=depth#5e1c42
webgpu/fresh-texture/under-a-narrow-depth-range /work=depth#206f10
webgpu/fresh-texture/before-any-state /work=color#6a2400 /work=depth#e816e3
webgpu/fresh-texture/then-the-same-values /work=color#58c1ec /work=depth#3c2440
webgpu/fresh-texture/twice /work=color#f655cd /work=depth#4bffaf
webgpu/fresh-texture/on-a-larger-target /work=color#3c80d7
vulkan/atomic-set/replaces-every-slot /kind=viewport/count=1#785068 /kind=viewport/count=2#632ffb /kind=viewport/count=3#908715 /kind=viewport/count=4#51fa26 /kind=viewport/count=5#e6bc54 /kind=viewport/count=6#07c0df /kind=viewport/count=7#7e1e81 /kind=viewport/count=8#c14ff6 /kind=viewport/count=9#6a4000 /kind=viewport/count=10#12fd70 /kind=viewport/count=11#dd006f /kind=viewport/count=12#957912 /kind=viewport/count=13#762fb5 /kind=viewport/count=14#2c5595 /kind=viewport/count=15#447585 /kind=viewport/count=16#efff01 /kind=scissor/count=1#a8ab0a /kind=scissor/count=2#629230 /kind=scissor/count=3#13f0b3 /kind=scissor/count=4#9c5375 /kind=scissor/count=5#4c2d1b /kind=scissor/count=6#9b739c /kind=scissor/count=7#92ef2b /kind=scissor/count=8#a3df48 /kind=scissor/count=9#13553a /kind=scissor/count=10#55f409 /kind=scissor/count=11#34ce5b /kind=scissor/count=12#73e650 /kind=scissor/count=13#327794 /kind=scissor/count=14#1015d5 /kind=scissor/count=15#0d333e /kind=scissor/count=16#db8e66
vulkan/atomic-set/differs-in-one-slot /kind=viewport/slot=0#daeb8a /kind=viewport/slot=1#49fea9 /kind=viewport/slot=2#764220 /kind=viewport/slot=3#aba921 /kind=viewport/slot=4#70c581 /kind=viewport/slot=5#b10e7c /kind=viewport/slot=6#7604eb /kind=viewport/slot=7#8ddd52 /kind=viewport/slot=8#c81194 /kind=viewport/slot=9#a7c93d /kind=viewport/slot=10#3117ec /kind=viewport/slot=11#e9622c /kind=viewport/slot=12#cd14e4 /kind=viewport/slot=13#ff72ad /kind=viewport/slot=14#8bbfda /kind=viewport/slot=15#4c087c /kind=scissor/slot=0#ef3caa /kind=scissor/slot=1#7b6e17 /kind=scissor/slot=2#da2178 /kind=scissor/slot=3#034888 /kind=scissor/slot=4#5fbc20 /kind=scissor/slot=5#36d3fc /kind=scissor/slot=6#7370cc /kind=scissor/slot=7#dea97a /kind=scissor/slot=8#2718da /kind=scissor/slot=9#ca6598 /kind=scissor/slot=10#e4ffac /kind=scissor/slot=11#722c93 /kind=scissor/slot=12#16caba /kind=scissor/slot=13#598bd5 /kind=scissor/slot=14#98b853 /kind=scissor/slot=15#4a6f94
vulkan/atomic-set/longer-call-with-same-start /from=1#57fcc6 /from=3#55d461 /from=15#4ab948
vulkan/atomic-set/shorter-call-sets-count /kind=viewport/count=1#32b942 /kind=viewport/count=2#6b5ab8 /kind=viewport/count=15#d458c3 /kind=scissor/count=1#46e743 /kind=scissor/count=2#371ad1 /kind=scissor/count=15#d12597
vulkan/atomic-set/array-replaces-singular /count=1#da4cfc /count=4#39f6ec
vulkan/atomic-set/differs-in-scattered-slots /kind=viewport#fe55e4 /kind=scissor#138ac0
vulkan/atomic-set/shorter-then-longer /draw=between#6c2dc8 /draw=after#66650f
vulkan/default-first-slot/unwritten-index /kind=viewport/count=1#6a6ee2 /kind=viewport/count=2#93696d /kind=viewport/count=16#5a616d /kind=scissor/count=1#b59e9b /kind=scissor/count=2#b9e979 /kind=scissor/count=16#de3ddd /kind=both/count=1#45dc67 /kind=both/count=2#92df87 /kind=both/count=16#769a16
vulkan/default-first-slot/after-a-written-index /kind=viewport/slot=1#f56644 /kind=viewport/slot=2#a11b7e /kind=viewport/slot=3#05c82a /kind=viewport/slot=4#33721d /kind=viewport/slot=5#039ab2 /kind=viewport/slot=6#ae7ba9 /kind=viewport/slot=7#1b5164 /kind=viewport/slot=8#8bbc7c /kind=viewport/slot=9#15fceb /kind=viewport/slot=10#51a139 /kind=viewport/slot=11#750082 /kind=viewport/slot=12#93ca70 /kind=viewport/slot=13#2e7b57 /kind=viewport/slot=14#acb9ae /kind=viewport/slot=15#84f314 /kind=scissor/slot=1#cff47e /kind=scissor/slot=2#bddea6 /kind=scissor/slot=3#62622e /kind=scissor/slot=4#ec3d42 /kind=scissor/slot=5#43376c /kind=scissor/slot=6#9a4521 /kind=scissor/slot=7#930d2a /kind=scissor/slot=8#bd27fd /kind=scissor/slot=9#17d014 /kind=scissor/slot=10#91b5f4 /kind=scissor/slot=11#9d1cf8 /kind=scissor/slot=12#a50602 /kind=scissor/slot=13#ba95a0 /kind=scissor/slot=14#221504 /kind=scissor/slot=15#3ebe54
vulkan/default-first-slot/between-written-indices /slot=1#21acd9 /slot=15#f8447f
vulkan/default-first-slot/follows-a-new-array /kind=viewport#939832 /kind=scissor#dd7601
vulkan/default-first-slot/even-when-it-is-empty /kind=viewport#cd88f4 /kind=scissor#c5e51c
vulkan/default-first-slot/depth-range #ce2871
vulkan/count-matching/unequal-between-draws /first=viewport/count=2#303ad8 /first=viewport/count=5#e335a1 /first=scissor/count=2#4dd549 /first=scissor/count=5#bc48a8
vulkan/count-matching/unequal-after-the-last-draw /kind=viewport/then=end#d3518e /kind=viewport/then=restart#1f6b37 /kind=scissor/then=end#f118c9 /kind=scissor/then=restart#c75a63
vulkan/slot-selection/index /kind=viewport/slot=0#66ca9d /kind=viewport/slot=1#283263 /kind=viewport/slot=2#88a209 /kind=viewport/slot=3#7441ab /kind=viewport/slot=4#0a0b9d /kind=viewport/slot=5#e3d706 /kind=viewport/slot=6#ea1936 /kind=viewport/slot=7#59a782 /kind=viewport/slot=8#2c5483 /kind=viewport/slot=9#2b3ed7 /kind=viewport/slot=10#e22475 /kind=viewport/slot=11#275bdc /kind=viewport/slot=12#d5e9c9 /kind=viewport/slot=13#30bb7c /kind=viewport/slot=14#4da324 /kind=viewport/slot=15#2a7a07 /kind=scissor/slot=0#4647c5 /kind=scissor/slot=1#654289 /kind=scissor/slot=2#67f985 /kind=scissor/slot=3#520abd /kind=scissor/slot=4#18142b /kind=scissor/slot=5#423042 /kind=scissor/slot=6#0aa02b /kind=scissor/slot=7#c55dbf /kind=scissor/slot=8#29e124 /kind=scissor/slot=9#304c1a /kind=scissor/slot=10#aebf70 /kind=scissor/slot=11#376d10 /kind=scissor/slot=12#fafd6e /kind=scissor/slot=13#a7c02d /kind=scissor/slot=14#177197 /kind=scissor/slot=15#59acef /kind=both/slot=0#c20bb5 /kind=both/slot=1#386209 /kind=both/slot=2#203923 /kind=both/slot=3#6b2d2e /kind=both/slot=4#7080bf /kind=both/slot=5#a6ebdf /kind=both/slot=6#1d8964 /kind=both/slot=7#ee821f /kind=both/slot=8#696678 /kind=both/slot=9#16012b /kind=both/slot=10#7168b8 /kind=both/slot=11#c3235e /kind=both/slot=12#d2b0db /kind=both/slot=13#8707d3 /kind=both/slot=14#725ab5 /kind=both/slot=15#e160b7
vulkan/slot-selection/changing-within-a-draw /order=ascending#14dde1 /order=descending#5e6dad /order=scattered#faa0b1 /order=returning#b53544 /order=same-at-both-ends#28c322
vulkan/slot-selection/changing-between-draws /order=ascending#04152b /order=descending#a562e2 /order=returning#ecc8d3
vulkan/slot-selection/changing-all-through-a-long-draw #d3345c
vulkan/slot-selection/first-slot-covers-the-target /kind=viewport#7dd005 /kind=scissor#3e97d3
vulkan/slot-selection/equal-neighbours /kind=viewport#94c3d6 /kind=scissor#cf9611 /kind=both#8afd4d
vulkan/slot-selection/overlapping-slots-keep-their-own-scissor #6e2d06
vulkan/slot-selection/primitive-order /order=0-1#0b75aa /order=1-0#91f850 /order=0-1-0#a3e6f2 /order=1-0-1#9681a4
vulkan/slot-selection/after-triangles-that-vanish #d62a82
vulkan/slot-selection/either-winding /kind=viewport#b05501 /kind=scissor#ce52c1
vulkan/slot-selection/when-the-first-slot-admits-nothing #fc15f9
vulkan/slot-selection/shown-after-clipping #37295d
vulkan/viewport-transform/letter /viewport=whole/scissor=on#b96d25 /viewport=top-left/scissor=on#b62733 /viewport=bottom-right/scissor=on#25fee1 /viewport=odd-origin/scissor=on#a58ec8 /viewport=tall/scissor=on#274619 /viewport=full-width/scissor=on#c161e3 /viewport=full-height/scissor=on#66e53e
vulkan/viewport-transform/own-scale-in-each-slot #2cd5f8
vulkan/viewport-transform/odd-size #c3b1eb
vulkan/viewport-transform/tiny /size=1x1#710499 /size=1x7#62cc29 /size=5x1#16f2fc /size=3x5#c35b20
vulkan/viewport-transform/divides-by-w /w=half#beb392 /w=four#ee35f4 /w=mixed#0ac223 /w=extreme#6f81d2
vulkan/viewport-transform/target-size /target=61x37#bbb10f /target=19x53#8740f2 /target=257x18#51e2f3
vulkan/viewport-transform/large-coordinates /axis=x#274de6 /axis=y#432e96
vulkan/viewport-transform/slanted-edges /winding=cw#db7d1a /winding=ccw#af256a
vulkan/viewport-transform/whole-of-an-odd-target #6c158d
vulkan/viewport-transform/divides-by-w-in-a-negative-height #8d15c6
vulkan/viewport-transform/position-in-a-render-area #e49dab
vulkan/viewport-clip/across-an-edge /edge=left/scissor=on#8ce43a /edge=top/scissor=on#4d35d2 /edge=right/scissor=on#26ba4f /edge=bottom/scissor=on#4dc9f7
vulkan/viewport-clip/beyond-an-edge /edge=left#d3aeab /edge=top#ff941a /edge=right#b5078f /edge=bottom#08db5e
vulkan/viewport-clip/far-vertices /times=64#658826 /times=4096#578d14
vulkan/viewport-clip/not-into-a-neighbour /scissor=on#2efc5c
vulkan/viewport-clip/behind-the-eye #507da3
vulkan/viewport-clip/through-the-eye-plane #f76d26
vulkan/viewport-clip/slanted-across-a-corner #8b04ef
vulkan/viewport-off-target/partly /edge=left/scissor=on#6ef7b3 /edge=top/scissor=on#c4c8c4 /edge=right/scissor=on#0f950c /edge=bottom/scissor=on#4ce728 /edge=all/scissor=on#bf60ce
vulkan/viewport-off-target/wholly /edge=left#157d22 /edge=top#31fec8 /edge=right#1e6e6c /edge=bottom#611fe4 /edge=far#f768d2
vulkan/viewport-off-target/among-live-slots /slot=0#c89a59 /slot=1#9aeadf
vulkan/viewport-off-target/much-larger-than-the-target /axis=x/size=4096#23af0b /axis=y/size=4096#31ea1a
vulkan/viewport-off-target/as-large-as-the-target /axis=x/by=-6#5cddb5 /axis=x/by=6#efc8f5 /axis=y/by=-6#46b243 /axis=y/by=6#d4deb3
vulkan/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#001c64 /axis=x/size=200#d638ff /axis=y/size=80#513030 /axis=y/size=200#b76771
vulkan/empty-viewport/alone /viewport=no-height/scissor=on#3c0fc4
vulkan/empty-viewport/among-live-slots /viewport=no-height/slot=0#6b2f4a /viewport=no-height/slot=1#46bcef /viewport=no-height/slot=15#7cde1c
vulkan/empty-viewport/keeps-its-scissor #638f0b
vulkan/empty-viewport/at-the-end-of-the-array /live=1#3137db /live=14#dcbca2
vulkan/fractional-viewport/within-a-rounding /fraction=0.25#cbd69b /fraction=0.5#f59132 /fraction=0.75#ad4c4b
vulkan/fractional-viewport/cut-by-a-whole-rectangle /slots=one#1fa275 /slots=several#d155f7
vulkan/viewport-bounds/last-valid-value /bound=left#bbabe7 /bound=top#039aec /bound=right#8b10db /bound=bottom#6491f3 /bound=y-high#446a06 /bound=right-wraps-int32#161eeb /bound=min-depth-low#1a81e8 /bound=max-depth-high#88138c /bound=both-depths-low#7ceaec /bound=both-depths-high#936429 /bound=depths-barely-reversed#9e7d19 /bound=depths-reversed#82d4b7 /bound=left-fraction#9f98a7 /bound=top-fraction#16ae1b /bound=right-fraction#8ae1c8 /bound=bottom-fraction#6be904 /bound=height#a99659 /bound=width-fraction#b5d6a0 /bound=height-fraction#c55e67 /bound=origin-wraps-32-bits#5c50cc /bound=size-wraps-32-bits#2e1017
vulkan/sub-pixel-precision/an-eighth-from-a-centre /axis=x/side=before#a81fcf /axis=x/side=past#0a79d3 /axis=y/side=before#aa5bfb /axis=y/side=past#40d8c2
vulkan/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#2ca07a /edge=left/inset=1#732475 /edge=left/inset=7#cbe784 /edge=top/inset=-1#b71397 /edge=top/inset=1#dafea5 /edge=top/inset=7#dd77b4 /edge=right/inset=-1#2b5bec /edge=right/inset=1#20bf2e /edge=right/inset=7#4862ee /edge=bottom/inset=-1#24aef9 /edge=bottom/inset=1#d73cb6 /edge=bottom/inset=7#812597
vulkan/scissor-test/edge-beside-the-target-edge /edge=left#de67bf /edge=top#c64c45 /edge=right#2dfcaf /edge=bottom#ada323
vulkan/scissor-test/thin /rect=top-left-pixel#39d954 /rect=top-right-pixel#ceb22a /rect=bottom-left-pixel#9714a9 /rect=bottom-right-pixel#db7ebb /rect=inner-pixel#b05e4e /rect=row#733d5a /rect=column#1a9faa /rect=from-the-origin#302204
vulkan/scissor-test/moves-nothing #671dfa
vulkan/scissor-test/apart-from-the-viewport /side=left#fc30fe /side=top#555327 /side=right#7238e0 /side=bottom#115bdb
vulkan/scissor-test/back-to-the-whole-target #5c35d8
vulkan/scissor-test/large-coordinates /axis=x#e094f5 /axis=y#507ba7
vulkan/scissor-test/discards-depth-too #61fb5a
vulkan/scissor-test/large-areas /target=640x480#08434a /target=1920x1080#d30392
vulkan/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#4020a3 /shape=triangle/viewport=part#fecadb /shape=triangle-from-below/viewport=whole#62f01a /shape=triangle-from-below/viewport=part#456075 /shape=beyond-the-guard-band/viewport=whole#cf9edc /shape=beyond-the-guard-band/viewport=part#c90e4e /shape=quad/viewport=whole#5e037f /shape=quad/viewport=part#78e213 /shape=strip/viewport=whole#75507c /shape=strip/viewport=part#c5e28f
vulkan/scissor-test/around-tile-boundaries /tile=4#1caa2b /tile=8#1849cd /tile=16#87ba43 /tile=32#343e21 /tile=64#6cfde0
vulkan/scissor-test/on-a-target-of-one-line /axis=x#65e0d8 /axis=y#806817
vulkan/scissor-test/on-a-tiny-target /size=4/slots=one#3b0449 /size=4/slots=several#39fd90 /size=8/slots=one#75a3d1 /size=8/slots=several#a201f9
vulkan/scissor-enable/there-is-no-switch /set=before#a1dfa6 /set=after#f504ad
vulkan/empty-scissor/alone /rect=no-width#d41865 /rect=no-height#60b376 /rect=zeros#8ca29f /rect=far-corner#0401e3
vulkan/empty-scissor/among-live-slots /rect=no-width/slot=0#9a2fc6 /rect=no-width/slot=1#d94cf9 /rect=no-width/slot=15#48abf8 /rect=no-height/slot=0#420b01 /rect=no-height/slot=1#24f184 /rect=no-height/slot=15#109202 /rect=zeros/slot=0#d188c0 /rect=zeros/slot=1#dacdba /rect=zeros/slot=15#af0e33
vulkan/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#04ad9f /rect=no-width/topology=line-list#4939ca /rect=no-height/topology=point-list#a7bb08 /rect=no-height/topology=line-list#83f910 /rect=zeros/topology=point-list#02c79c /rect=zeros/topology=line-list#8f470c /rect=far-corner/topology=point-list#cff420 /rect=far-corner/topology=line-list#640063
vulkan/empty-scissor/in-every-slot-at-once #f5d5dd
vulkan/empty-scissor/along-the-first-row-or-column /axis=x#72ad67 /axis=y#c52499
vulkan/oversize-scissor/far-edge /axis=x/to=65#da1b46 /axis=x/to=76#b5e7f2 /axis=x/to=276#1965c7 /axis=x/to=16404#48bbb6 /axis=x/to=32767#bd8baf /axis=x/to=32788#597df1 /axis=x/to=65556#273075 /axis=x/to=16777236#3fcf16 /axis=x/to=2147483647#7d6e31 /axis=y/to=65#e4762f /axis=y/to=76#02ae57 /axis=y/to=276#1007a1 /axis=y/to=16404#748720 /axis=y/to=32767#55df80 /axis=y/to=32788#8426b9 /axis=y/to=65556#fc2dd0 /axis=y/to=16777236#bb513b /axis=y/to=2147483647#61336e
vulkan/oversize-scissor/one-row-too-many #9fc3c6
vulkan/oversize-scissor/both-edges /to=65536#97a5a8 /to=2147483647#ada207
vulkan/oversize-scissor/on-any-target /width=90#aaf365 /width=20#edd47f /width=70#0d897e
vulkan/oversize-scissor/wholly-beyond /axis=x/from=64#a97d53 /axis=x/from=65540#dfceab /axis=x/from=2147483631#573cc1 /axis=y/from=64#58286d /axis=y/from=65540#f362be /axis=y/from=2147483631#eec48d
vulkan/oversize-scissor/in-a-later-slot /slot=1#52dda2 /slot=15#47378d
vulkan/oversize-scissor/as-large-as-the-target #74e84f
vulkan/oversize-scissor/just-past-each-power-of-two /axis=x#9b745d /axis=y#b6df3a
vulkan/depth-range/maps-z /range=full#29fcd7 /range=middle#5dae56 /range=near-half#3019b6 /range=far-half#ee3539 /range=narrow#de2bda /range=equal-ends#7c19a9 /range=both-zero#7b7e14 /range=both-one#028191
vulkan/depth-range/draws-without-a-depth-buffer /range=middle#351aa6 /range=equal-ends#1a1f71 /range=both-zero#32e20c /range=both-one#1f25c3
vulkan/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#885912 /draws=one/tiled=both#fe144a /draws=many/tiled=scissor#3dc9ed /draws=many/tiled=both#f647f1
vulkan/depth-range/sloped /axis=x#cf706a /axis=y#d068e7
vulkan/depth-range/divides-by-w #33f785
vulkan/depth-range/slots-that-differ-in-nothing-else /end=min#965356 /end=max#4890d9
vulkan/depth-range/keeps-every-bit /range=flat#d1c4ef /range=wide#5cd3a3
vulkan/depth-clip/flat /range=full#00d84a /range=middle#daa987
vulkan/depth-clip/across-both-planes /scissor=on#eb4f00
vulkan/depth-clip/against-w-not-1 #647eb1
vulkan/depth-clip/on-in-a-new-pipeline /scissor-enable=true#a56d87 /scissor-enable=false#c17bdd
vulkan/depth-clip/in-a-later-slot #1e5903
vulkan/depth-clip/on-off-on #4ecce9
vulkan/depth-clip/off-keeps-the-other-planes #f5503a
vulkan/depth-clip/keeps-the-slope #3a77c0
vulkan/depth-clip/off-through-the-eye-plane #dcecc8
vulkan/depth-clip/in-a-range-of-one-depth #e29f00
vulkan/depth-clip/under-a-depth-from-the-shader #374f0b
vulkan/depth-clamp/flat /range=full#a1e39c /range=middle#af70ae /range=equal-ends#4883b5
vulkan/depth-clamp/each-pixel-not-each-vertex #56fa1b
vulkan/depth-clamp/own-range-in-each-slot /end=near#7ebbe0 /end=far#1ac041
vulkan/depth-clamp/follows-a-new-range #32b4ab
vulkan/depth-clamp/points-and-lines /depth=interpolated#631bbb /depth=from-the-shader#2b5fe9
vulkan/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#e518cf /end=far#7e0b58
vulkan/reversed-depth/is-accepted /call=singular#d73981
vulkan/reversed-depth/maps-z /range=full#2f6580 /range=middle#7e9f67
vulkan/reversed-depth/clamps /range=full#25e32c /range=middle#d2f511
vulkan/reversed-depth/beside-a-forward-range /slot=0#6a76bc /slot=1#3b5540
vulkan/call-order/any-order /order=vsr/slots=one#c11b73 /order=vsr/slots=several#2906d2 /order=vrs/slots=one#9dd2f4 /order=vrs/slots=several#0acd8d /order=svr/slots=one#e53bf5 /order=svr/slots=several#bc0c5d /order=srv/slots=one#df834a /order=srv/slots=several#261254 /order=rvs/slots=one#f675d7 /order=rvs/slots=several#5f1a14 /order=rsv/slots=one#807e77 /order=rsv/slots=several#7ad1d7
vulkan/call-order/last-call-wins /kind=viewport/last=new/slots=one#3615f7 /kind=viewport/last=new/slots=several#419440 /kind=viewport/last=as-drawn-before/slots=one#cae8b9 /kind=viewport/last=as-drawn-before/slots=several#1f4958 /kind=scissor/last=new/slots=one#3b1d98 /kind=scissor/last=new/slots=several#aec73f /kind=scissor/last=as-drawn-before/slots=one#38e579 /kind=scissor/last=as-drawn-before/slots=several#f69206
vulkan/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#ac4fab /kind=viewport/slot=15#f55fac /kind=scissor/slot=0#b39b29 /kind=scissor/slot=15#f76fb8
vulkan/call-order/rectangle-equal-to-the-viewport #7ea60e
vulkan/state-changes/one-viewport-value /field=x/slot=0#0c460c /field=x/slot=15#b47927 /field=y/slot=0#0ba730 /field=y/slot=15#3e550f /field=width/slot=0#2fc8b7 /field=width/slot=15#37e915 /field=height/slot=0#aa3f92 /field=height/slot=15#83410d
vulkan/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#c0da63 /edge=left/by=-1/slot=15#6c16a8 /edge=left/by=1/slot=0#a2f2e1 /edge=left/by=1/slot=15#23c2c6 /edge=top/by=-1/slot=0#393baa /edge=top/by=-1/slot=15#55d369 /edge=top/by=1/slot=0#7b1f11 /edge=top/by=1/slot=15#f7564b /edge=right/by=-1/slot=0#d6472b /edge=right/by=-1/slot=15#6e6f52 /edge=right/by=1/slot=0#1b127e /edge=right/by=1/slot=15#a0860e /edge=bottom/by=-1/slot=0#2f8214 /edge=bottom/by=-1/slot=15#05955e /edge=bottom/by=1/slot=0#16f16a /edge=bottom/by=1/slot=15#4378b1
vulkan/state-changes/same-size-elsewhere /kind=viewport/move=shifted#5ebda0 /kind=viewport/move=axes-swapped#ac676d /kind=scissor/move=shifted#247ba8 /kind=scissor/move=axes-swapped#0776e2
vulkan/state-changes/one-depth-value /end=min/slot=0#1d59ab /end=min/slot=15#a07f15 /end=max/slot=0#fe5c25 /end=max/slot=15#61c7af
vulkan/state-changes/two-slots-swap /kind=viewport#a37938 /kind=scissor#646cc1
vulkan/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#e47a76 /kind=viewport/next=unwritten#cd5497 /kind=scissor/next=written#432a71 /kind=scissor/next=unwritten#a011d7
vulkan/state-changes/same-values-again /kind=viewport/times=1/draw=between/slots=one#e063d4 /kind=viewport/times=1/draw=between/slots=several#2be606 /kind=viewport/times=1/draw=after/slots=one#d2f897 /kind=viewport/times=1/draw=after/slots=several#40b0fb /kind=viewport/times=2/draw=between/slots=one#5cbdff /kind=viewport/times=2/draw=between/slots=several#688314 /kind=viewport/times=2/draw=after/slots=one#74a69a /kind=viewport/times=2/draw=after/slots=several#8d12ed /kind=scissor/times=1/draw=between/slots=one#cb09fb /kind=scissor/times=1/draw=between/slots=several#fd567b /kind=scissor/times=1/draw=after/slots=one#d6e817 /kind=scissor/times=1/draw=after/slots=several#a07f85 /kind=scissor/times=2/draw=between/slots=one#e50230 /kind=scissor/times=2/draw=between/slots=several#6ad35b /kind=scissor/times=2/draw=after/slots=one#f0eb07 /kind=scissor/times=2/draw=after/slots=several#1a3034 /kind=both/times=1/draw=between/slots=one#2bc84d /kind=both/times=1/draw=between/slots=several#585476 /kind=both/times=1/draw=after/slots=one#5a0438 /kind=both/times=1/draw=after/slots=several#dc58e0 /kind=both/times=2/draw=between/slots=one#e5eb34 /kind=both/times=2/draw=between/slots=several#e1caad /kind=both/times=2/draw=after/slots=one#356449 /kind=both/times=2/draw=after/slots=several#2860d5
vulkan/state-changes/there-and-back /kind=viewport/slots=one#78577c /kind=viewport/slots=several#e0e4f7 /kind=scissor/slots=one#c709d9 /kind=scissor/slots=several#58e492
vulkan/state-changes/back-to-the-whole-target /kind=viewport#e964b6 /kind=scissor#5c35d8
vulkan/state-changes/after-the-last-draw /kind=viewport#5f3761 /kind=scissor#30831b /kind=both#309279
vulkan/state-changes/between-identical-draws /kind=viewport#56b748 /kind=scissor#81e9d3
vulkan/state-changes/before-a-draw-of-no-vertices #c79f73
vulkan/state-changes/before-a-draw-that-is-cut-away /kind=viewport#3c2279 /kind=scissor#22f19a
vulkan/state-changes/many-changes-between-draws /kind=viewport#17e237 /kind=scissor#ceb914
vulkan/state-changes/a-thousand-changes-and-draws #a36567
vulkan/state-changes/ten-thousand-commands #a8aa9a
vulkan/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#41c230 /kind=viewport/other=strip#10692a /kind=viewport/other=indexed-slot#69da2d /kind=viewport/other=index-buffer#4eb1e0 /kind=scissor/other=point#7d6207 /kind=scissor/other=strip#101484 /kind=scissor/other=indexed-slot#2aec6e /kind=scissor/other=index-buffer#b7e07b
vulkan/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#9a9d1b /change=viewport/other=scissor/at=between#4ebcfb /change=scissor/other=viewport/at=before#74e427 /change=scissor/other=viewport/at=between#8bb37a
vulkan/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#7014dd /kind=viewport/keeps=far-corner#bd74ce /kind=viewport/keeps=centre#a0223a /kind=scissor/keeps=near-corner#6aba89 /kind=scissor/keeps=far-corner#817fcd /kind=scissor/keeps=centre#64157d
vulkan/state-changes/small-steps-of-depth /end=min#52f143 /end=max#027ce0 /end=both#0666a7
vulkan/state-persists/across /event=same-pipeline/state=used/slots=one#73ad33 /event=same-pipeline/state=used/slots=several#c90c06 /event=same-pipeline/state=pending/slots=one#764e90 /event=same-pipeline/state=pending/slots=several#7c313f /event=other-pipeline-and-back/state=used/slots=one#82eef8 /event=other-pipeline-and-back/state=used/slots=several#ff626f /event=other-pipeline-and-back/state=pending/slots=one#b41802 /event=other-pipeline-and-back/state=pending/slots=several#0c947e /event=depth-clip-off/state=used/slots=one#030238 /event=depth-clip-off/state=used/slots=several#50315d /event=depth-clip-off/state=pending/slots=one#609d89 /event=depth-clip-off/state=pending/slots=several#f9f7de /event=clipped-draw/state=used/slots=one#738bc5 /event=clipped-draw/state=used/slots=several#53bd05 /event=clipped-draw/state=pending/slots=one#d5d6b4 /event=clipped-draw/state=pending/slots=several#85b80f
vulkan/state-persists/across-many-draws #e387fe
vulkan/state-persists/with-and-without-an-index #38c882
vulkan/state-persists/depth-range-across-a-pipeline #4b49c5
vulkan/state-persists/through-a-huge-draw /slots=one#05a558 /slots=several#31c78b
vulkan/state-persists/across-a-transfer-in-a-render-area /by=copy#f9d41e /by=blit#02e13e
vulkan/state-persists/across-work-on-a-subresource /on=level/work=clear#047f28 /on=level/work=copy#c526b2 /on=layer/work=clear#edb72c /on=layer/work=copy#302987
vulkan/state-persists/across-many-passes #54d7df
vulkan/state-persists/every-slot-across-a-thousand-draws #38b521
vulkan/clear-ignores-state/fills-the-target /state=small-viewport#0da682 /state=small-scissor#e831f9 /state=empty-viewport#42118a /state=empty-scissor#463c20 /state=scissor-test-off#7ed91c /state=many-slots#bb1934 /state=defaults#58125f
vulkan/clear-ignores-state/keeps-every-slot /state=used/scissor=on#e9813c /state=pending/scissor=on#b54bc1
vulkan/clear-ignores-state/keeps-the-first-slot #6f01c9
vulkan/clear-ignores-state/same-values-after-it /kind=viewport#3afa9d /kind=scissor#ef6ed3 /kind=both#7cf182
vulkan/clear-ignores-state/keeps-the-depth-state #a88fe9
vulkan/clear-ignores-state/each-time /then=draw#632617 /then=restart#8c5d38
vulkan/clear-ignores-state/as-the-last-call #88a306
vulkan/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#e97291 /cut=by-the-scissor/scissor=on#8a2bcb
vulkan/clear-ignores-state/twice-in-a-row /state=used#fe7f66 /state=pending#22b626
vulkan/clear-ignores-state/keeps-to-its-own-rectangles /rects=from-the-origin#7510cf /rects=overlapping#a40f25 /rects=many#0e6b3b
vulkan/restart-resets/same-values-after-it /slot=0/restarts=1#0130ea /slot=0/restarts=2#c96dda /slot=15/restarts=1#f1afb6 /slot=15/restarts=2#64d7ba
vulkan/restart-resets/each-time #9b5519
vulkan/restart-resets/before-any-draw #292923
vulkan/restart-resets/depth-clip-to-on #d7a6e5
vulkan/restart-resets/depth-clip-off-again #e2060f
vulkan/restart-resets/one-kind-differs-after-it /kind=viewport/state=used#5c00bf /kind=viewport/state=pending#ccec5f /kind=scissor/state=used#6f3706 /kind=scissor/state=pending#12bbb2
vulkan/target-change/every-slot-stays /state=used#1a5344 /state=pending#0c9c72
vulkan/target-change/clear-fills-the-new-target #d1c96f
vulkan/target-change/same-values-on-the-new-target #478a0f
vulkan/target-change/back-to-the-first-target /by=another#909268 /by=itself#fb06a7
vulkan/target-change/restart-keeps-the-target #a1c959
vulkan/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#90a0dd /beyond=viewport/state=pending#cd4069 /beyond=scissor/state=used#e17485 /beyond=scissor/state=pending#3eb11d
vulkan/target-change/set-on-another-target /kind=viewport#a532d3 /kind=scissor#49e970
vulkan/target-change/one-side-grows-under-the-rectangle /axis=x#eacc57 /axis=y#76ab66
vulkan/target-change/to-a-like-target /like=same-size/state=used#ae2c30 /like=same-size/state=pending#ac1e76 /like=same-width/state=used#1512b7 /like=same-width/state=pending#7065f5 /like=same-height/state=used#cd157f /like=same-height/state=pending#30c55c /like=transposed/state=used#5e7afe /like=transposed/state=pending#ea779a
vulkan/target-change/same-target-with-a-call-pending /kind=viewport#1df6e8 /kind=scissor#2777cc
vulkan/target-change/each-target-with-its-own-values /kind=viewport#e9ebcb /kind=scissor#3dce67
vulkan/target-change/through-many-changes #4db5ae
vulkan/target-change/static-state-stays /state=used#624ae1 /state=pending#e55a15
vulkan/target-change/position-on-the-new-target #93214f
vulkan/combined-rules/random-walk /seed=1/slots=one#3a8737 /seed=1/slots=several#5110cd /seed=2/slots=one#44d1c2 /seed=2/slots=several#3ffd73 /seed=3/slots=one#83e8c5 /seed=3/slots=several#ada031 /seed=4/slots=one#0e8317 /seed=4/slots=several#eff495 /seed=5/slots=one#0e2717 /seed=5/slots=several#51616a /seed=6/slots=one#d66174 /seed=6/slots=several#c78d86 /seed=7/slots=one#2d0bc7 /seed=7/slots=several#894c69 /seed=8/slots=one#e7af05 /seed=8/slots=several#7c4ebb /seed=9/slots=one#275099 /seed=9/slots=several#e5e02f /seed=10/slots=one#fd9600 /seed=10/slots=several#b92202 /seed=11/slots=one#04f306 /seed=11/slots=several#6bc89c /seed=12/slots=one#ab8a12 /seed=12/slots=several#0d8910 /seed=13/slots=one#6812a8 /seed=13/slots=several#62afb5 /seed=14/slots=one#6fe4d4 /seed=14/slots=several#392e3d /seed=15/slots=one#65e214 /seed=15/slots=several#080b83 /seed=16/slots=one#49285f /seed=16/slots=several#91e9d1 /seed=17/slots=one#13aea2 /seed=17/slots=several#e4e52e /seed=18/slots=one#8b2bbd /seed=18/slots=several#6530e8 /seed=19/slots=one#da7e99 /seed=19/slots=several#f8f40b /seed=20/slots=one#53fd4e /seed=20/slots=several#e199ae /seed=21/slots=one#61c01e /seed=21/slots=several#aa4464 /seed=22/slots=one#d7175f /seed=22/slots=several#f10ecf /seed=23/slots=one#793126 /seed=23/slots=several#fac171 /seed=24/slots=one#9d0dff /seed=24/slots=several#210291
vulkan/combined-rules/random-walk-with-depth /seed=1/slots=one#a1affb /seed=1/slots=several#55d273 /seed=2/slots=one#52fc3b /seed=2/slots=several#9fcc2c /seed=3/slots=one#56c270 /seed=3/slots=several#3133ee /seed=4/slots=one#1fa629 /seed=4/slots=several#b29c6e /seed=5/slots=one#145c71 /seed=5/slots=several#cc37ef /seed=6/slots=one#b570cc /seed=6/slots=several#f145b0 /seed=7/slots=one#969b5c /seed=7/slots=several#b439e3 /seed=8/slots=one#4f116d /seed=8/slots=several#210f0b
vulkan/combined-rules/sampler /setting=no-index/slots=one#93b1a4 /setting=no-index-clamped/slots=one#9b35dd /setting=no-index-unscissored/slots=one#0f94ff /setting=only-slot/slots=one#04ba7c /setting=second-slot-unscissored/slots=one#0ca6b0 /setting=second-slot-unscissored/slots=several#79dcb3 /setting=middle-slot/slots=one#58d498 /setting=middle-slot/slots=several#cba0a1 /setting=last-slot/slots=one#9009b4 /setting=last-slot/slots=several#74439b /setting=last-slot-clamped/slots=one#e2b7b3 /setting=last-slot-clamped/slots=several#0a19ea
vulkan/combined-rules/sampler-with /feature=multisample#0b6635 /feature=subresources#6e52a5 /feature=targets#825635 /feature=bundles#779096
vulkan/combined-rules/core /seed=1#3a3eb7 /seed=2#c67407 /seed=3#d13ba8 /seed=4#f6116b /seed=5#8a3f48 /seed=6#228264 /seed=7#48e163 /seed=8#a0b12c /seed=9#43c202 /seed=10#274998 /seed=11#ed3e63 /seed=12#9865aa /seed=13#27f719 /seed=14#4086a2 /seed=15#685171 /seed=16#95b51b /seed=17#e33089 /seed=18#558cdf /seed=19#285e94 /seed=20#993850 /seed=21#47814c /seed=22#06571a /seed=23#cd9d62 /seed=24#c41eaf /seed=25#8755d6 /seed=26#bb5a19 /seed=27#bb8392 /seed=28#90148f /seed=29#c5fd07 /seed=30#798b6f /seed=31#39f923 /seed=32#cdff80 /seed=33#c3c35d /seed=34#b352d1 /seed=35#7d9d34 /seed=36#038117
vulkan/combined-rules/after-a-scene /seed=1/scene=1#0a546d /seed=1/scene=2#61052e /seed=2/scene=1#d0af80 /seed=2/scene=2#1a779f /seed=3/scene=1#13a094 /seed=3/scene=2#83f8ae /seed=4/scene=1#3b5478 /seed=4/scene=2#414359 /seed=5/scene=1#115e8b /seed=5/scene=2#a6141c /seed=6/scene=1#e09776 /seed=6/scene=2#011e62 /seed=7/scene=1#c11bce /seed=7/scene=2#d72aed /seed=8/scene=1#7ae969 /seed=8/scene=2#8849ad /seed=9/scene=1#fbe4bc /seed=9/scene=2#d8e969 /seed=10/scene=1#caf1b5 /seed=10/scene=2#a8bf79 /seed=11/scene=1#371da1 /seed=11/scene=2#4ae87e /seed=12/scene=1#df4d94 /seed=12/scene=2#778802 /seed=13/scene=1#71ea49 /seed=13/scene=2#8a26f2 /seed=14/scene=1#74de27 /seed=14/scene=2#3cee8f /seed=15/scene=1#543132 /seed=15/scene=2#1c99c1 /seed=16/scene=1#d0cd9c /seed=16/scene=2#1b9a80 /seed=17/scene=1#29dc3c /seed=17/scene=2#27cec4 /seed=18/scene=1#b09f5e /seed=18/scene=2#e97c61 /seed=19/scene=1#303cef /seed=19/scene=2#717ac2 /seed=20/scene=1#368146 /seed=20/scene=2#b3daef /seed=21/scene=1#8bf58d /seed=21/scene=2#9e3c8f /seed=22/scene=1#9478ad /seed=22/scene=2#c349a7
vulkan/combined-rules/with-depth /seed=1#be3e9e /seed=2#63c354 /seed=3#af3dfa /seed=4#c6834f /seed=5#04147c /seed=6#1f0b1d /seed=7#fed393 /seed=8#65b120 /seed=9#66a596 /seed=10#2af207 /seed=11#4aa012 /seed=12#49a930 /seed=13#1bb9c0
vulkan/combined-rules/with-strips /seed=1#b6cc86 /seed=2#109caf /seed=3#28a3e3
vulkan/combined-rules/with-points-lines /seed=1#75defa /seed=2#46f7af /seed=3#1ef617 /seed=4#acfaa9
vulkan/combined-rules/with-indexed /seed=1#ec2ab6 /seed=2#586c88 /seed=3#dc813a
vulkan/combined-rules/with-instanced /seed=1#5397c4 /seed=2#9ac735 /seed=3#99b0c6
vulkan/combined-rules/with-shade-position /seed=1#8d4118 /seed=2#e8d7c9 /seed=3#8baf5b
vulkan/combined-rules/with-shade-index /seed=1#eb3054 /seed=2#089f5c /seed=3#7aa1cd
vulkan/combined-rules/with-targets /seed=1#fc2921 /seed=2#8cf020 /seed=3#d93966 /seed=4#829fed /seed=5#d11a88 /seed=6#cfcd19
vulkan/combined-rules/with-copies /seed=1#c160c8 /seed=2#5bcb8d /seed=3#34400c /seed=4#b9d264 /seed=5#5bcef5
vulkan/combined-rules/with-multisample /seed=1#952a0e /seed=2#25c8ac /seed=3#a2146b
vulkan/combined-rules/with-subresources /seed=1#af4655 /seed=2#bc333f /seed=3#dd8c60
vulkan/combined-rules/with-resolves /seed=1#c81a82 /seed=2#9a010a /seed=3#faa7f8 /seed=4#b4acd3 /seed=5#148bb3
vulkan/combined-rules/with-shader-depth /seed=1#88290f /seed=2#f64ea3 /seed=3#8620a6
vulkan/combined-rules/with-depth-clears /seed=1#052a57 /seed=2#506ea7 /seed=3#d7e546 /seed=4#6807a1
vulkan/combined-rules/many-features /seed=1#652b6e /seed=2#aebe2c /seed=3#5ac74c /seed=4#36ac45 /seed=5#878d51 /seed=6#7ae0ae /seed=7#0f08e4 /seed=8#0b740b /seed=9#d0cc2a /seed=10#d17c3a /seed=11#ed04b8 /seed=12#c1b240 /seed=13#8e2a9d /seed=14#ebaa2e /seed=15#b41e0b /seed=16#7b60d4 /seed=17#b9887d /seed=18#776412
vulkan/combined-rules/with-indirect /seed=1#976a7a /seed=2#d98bf1 /seed=3#98030c
vulkan/combined-rules/with-vertex-index /seed=1#7aab67 /seed=2#380b60 /seed=3#01c62c
vulkan/combined-rules/with-clear-rects /seed=1#0ee9dc /seed=2#ffe04f /seed=3#f7c2f6 /seed=4#0fc4a3 /seed=5#47e167
vulkan/combined-rules/with-no-attachment /seed=1#3e6769 /seed=2#9ef8d8 /seed=3#586781
vulkan/combined-rules/with-bundles /seed=1#b9e734 /seed=2#1f7efd /seed=3#94bb95 /seed=4#3fb398 /seed=5#c5344f
vulkan/combined-rules/with-load-clears /seed=1#3c9fbf /seed=2#47fa8c /seed=3#71df2c /seed=4#463647 /seed=5#d6828d
vulkan/combined-rules/with-blits /seed=1#14ad89 /seed=2#58cf4f /seed=3#fd2507 /seed=4#758909 /seed=5#1c3a42
vulkan/combined-rules/with-pipelines /seed=1#cb8275 /seed=2#d8f835 /seed=3#041bac /seed=4#5b6385 /seed=5#3e2227
vulkan/combined-rules/with-geometry-index /seed=1#1505ec /seed=2#7f79c4 /seed=3#811b50
vulkan/strips/cut-like-a-list #9fa459
vulkan/strips/selects-a-slot /slot=1#ea769f /slot=15#6acb74
vulkan/strips/right-way-up #7d6122
vulkan/points-lines/points-at-the-edges /of=viewport#37820e /of=scissor#e4b8b8
vulkan/points-lines/line-across-the-scissor /axis=x#198198 /axis=y#9646aa
vulkan/points-lines/lines-along-the-edges /axis=x#8862ef /axis=y#9a5070
vulkan/points-lines/select-a-slot #a91a47
vulkan/points-lines/each-point-has-its-own-index #ef8e0c
vulkan/points-lines/lines-beside-the-scissor /axis=x#9b986f /axis=y#665368
vulkan/multisample/edges-in-pixels /of=viewport#13b514 /of=scissor#628d6f
vulkan/multisample/one-pixel-scissor #ca14ab
vulkan/multisample/every-slot #117bb5
vulkan/multisample/clear-ignores-the-scissor #8d4507
vulkan/multisample/resolve-ignores-the-scissor #ec2a91
vulkan/multisample/lines-and-points-in-a-later-slot #8656b4
vulkan/shader-depth/is-not-mapped-to-the-range #8e5b78
vulkan/shader-depth/is-clamped-with-clipping-off #39469f
vulkan/shader-depth/is-clamped-to-the-full-range /clipping=off#950a0a
vulkan/shader-depth/is-clamped-to-a-reversed-range #760fb4
vulkan/shader-depth/is-clamped-to-a-flat-range #08d1a4
vulkan/shader-depth/follows-a-change-of-range /clipping=off#7adbb4
vulkan/shader-depth/own-range-in-each-slot /clipping=off/end=near#b27485 /clipping=off/end=far#ac94e2
vulkan/shader-depth/the-vertices-are-still-clipped #1f647f
vulkan/index-stage/selects-every-slot /stage=vertex/tiled=viewport#cdcffe /stage=vertex/tiled=scissor#925c73 /stage=vertex/tiled=both#cc8899 /stage=geometry/tiled=viewport#bac74c /stage=geometry/tiled=scissor#82a55d /stage=geometry/tiled=both#30be5a
vulkan/index-stage/in-one-draw /stage=vertex/scissor=on#3a57e6 /stage=geometry/scissor=on#539909
vulkan/index-stage/after-another-shader /stage=vertex/before=no-index#a94120 /stage=vertex/before=usual-index#99e40b /stage=geometry/before=no-index#abd7bc /stage=geometry/before=usual-index#2c81f1
vulkan/index-stage/after-a-change /stage=vertex/kind=viewport#0c7bb0 /stage=vertex/kind=scissor#d8c2e3 /stage=vertex/kind=both#a5ae61 /stage=geometry/kind=viewport#79f9cb /stage=geometry/kind=scissor#5feda4 /stage=geometry/kind=both#882378
vulkan/index-stage/own-depth-range /stage=vertex#f3709b /stage=geometry#324d8c
vulkan/shaded-index/is-the-one-written /draws=one#bbd81b /draws=many#df218e
vulkan/shaded-index/from-the-vertex-shader #476639
vulkan/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#4595b7 /viewport=second-half/scissor=on#3f16a1 /viewport=inside/scissor=on#2f0e40
vulkan/shaded-position/after-the-viewport-moves #7d7452
vulkan/shaded-position/viewport-off-the-target #6f3a87
vulkan/shaded-position/in-every-slot #d1b713
vulkan/shaded-position/on-a-taller-target #228e43
vulkan/draw-kinds/as-the-first-draw /via=indexed/scissor=on#400c8c /via=instanced/scissor=on#f546c7 /via=indirect/scissor=on#a90472
vulkan/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#fb369b /via=indexed/kind=viewport/order=after-a-plain-draw#a7c2e7 /via=indexed/kind=viewport/order=before-a-plain-draw#4423a3 /via=indexed/kind=scissor/order=after-its-own-kind#af909e /via=indexed/kind=scissor/order=after-a-plain-draw#5edd0c /via=indexed/kind=scissor/order=before-a-plain-draw#a9c298 /via=instanced/kind=viewport/order=after-its-own-kind#c3c993 /via=instanced/kind=viewport/order=after-a-plain-draw#e357f3 /via=instanced/kind=viewport/order=before-a-plain-draw#fb0f12 /via=instanced/kind=scissor/order=after-its-own-kind#d35aa3 /via=instanced/kind=scissor/order=after-a-plain-draw#2e082b /via=instanced/kind=scissor/order=before-a-plain-draw#a5ea69 /via=indirect/kind=viewport/order=after-its-own-kind#a1456c /via=indirect/kind=viewport/order=after-a-plain-draw#edf18a /via=indirect/kind=viewport/order=before-a-plain-draw#58390b /via=indirect/kind=scissor/order=after-its-own-kind#6a9ce6 /via=indirect/kind=scissor/order=after-a-plain-draw#7aa817 /via=indirect/kind=scissor/order=before-a-plain-draw#ddf423
vulkan/draw-kinds/leaves-the-state /via=indexed#755672 /via=instanced#e1e9dd /via=indirect#29a6a9
vulkan/draw-kinds/after-a-restart /via=indexed#0b98af /via=instanced#9ba79b /via=indirect#a6554e
vulkan/draw-kinds/empty-scissor /via=indexed#f17559 /via=instanced#8c10e3 /via=indirect#38cb2c
vulkan/draw-kinds/depth-range-and-clip /via=indexed#3045ad /via=instanced#37c53f /via=indirect#26b040
vulkan/draw-kinds/selects-every-slot /via=indexed#2b0d73 /via=instanced#bc2733 /via=indirect#b6f4c2
vulkan/draw-kinds/selects-only-its-own-slot /via=indexed#d7ee70 /via=instanced#dcb2c7 /via=indirect#1124ae
vulkan/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#9eb17a /part=level-3/scissor=on#1e886a /part=layer-2/scissor=on#09a6d0 /part=level-2-layer-1/scissor=on#4af35d
vulkan/subresource-target/reaches-its-far-corner /part=level-1#54227e /part=level-3#fce283 /part=layer-2#cc47b9 /part=level-2-layer-1#415b47
vulkan/subresource-target/state-beyond-the-level /kind=viewport#b66183 /kind=scissor#44105b
vulkan/subresource-target/every-slot /part=level-1#ea219d /part=layer-2#5fc84a
vulkan/subresource-target/position-is-in-its-own-pixels /part=level-1#896a74 /part=level-3#52f2ac /part=layer-2#9c0336 /part=level-2-layer-1#8359ac
vulkan/subresource-target/clear /part=level-1#a398ab /part=level-3#730740 /part=layer-2#5013ab /part=level-2-layer-1#eabe1e
vulkan/subresource-target/scissor-outlasts-a-smaller-level #85090c
vulkan/subresource-target/between-levels /first=base#67f361 /first=level#a94819
vulkan/no-attachment/shades-the-viewport /scissor=on#62da27
vulkan/no-attachment/follows-a-change /kind=viewport#bc0a4c /kind=scissor#8d1369
vulkan/no-attachment/every-slot #f1001f
vulkan/no-attachment/on-a-large-image #2e7f82
vulkan/no-attachment/viewport-from-a-negative-origin #c3cedf
vulkan/no-attachment/empty-scissor #9cadc6
vulkan/depth-clear-ignores-state/under-a-small-viewport-and-scissor /work=depth-clear/scissor=on/state=used#bc2071 /work=depth-clear/scissor=on/state=pending#c9d35c
vulkan/depth-clear-ignores-state/under-an-empty-scissor /work=depth-clear#fa14ef
vulkan/depth-clear-ignores-state/under-an-empty-viewport /work=depth-clear#9bb390
vulkan/depth-clear-ignores-state/under-a-flipped-viewport /work=depth-clear#75a159
vulkan/depth-clear-ignores-state/between-a-change-and-its-draw /work=depth-clear#1cfdb1
vulkan/depth-clear-ignores-state/under-a-narrow-depth-range /work=depth-clear#030fd5
vulkan/depth-clear-ignores-state/before-any-state /work=depth-clear#290f0b
vulkan/depth-clear-ignores-state/then-the-same-values /work=depth-clear#cc95e9
vulkan/depth-clear-ignores-state/then-one-kind-changes /work=depth-clear/kind=viewport#6ce316 /work=depth-clear/kind=scissor#8893eb
vulkan/depth-clear-ignores-state/twice /work=depth-clear#f65f3d
vulkan/depth-clear-ignores-state/every-slot-stays /work=depth-clear/state=used#58537e /work=depth-clear/state=pending#bae271
vulkan/depth-clear-ignores-state/depth-state-stays /work=depth-clear/depth=clip#726595 /work=depth-clear/depth=clamp#92a550
vulkan/clear-rects/under-a-small-viewport-and-scissor /work=one/scissor=on/state=used#9e0a50 /work=one/scissor=on/state=pending#5f848f /work=many/scissor=on/state=used#b2eb09 /work=many/scissor=on/state=pending#3933b3
vulkan/clear-rects/under-an-empty-scissor /work=one#740c45 /work=many#2e442c
vulkan/clear-rects/under-an-empty-viewport /work=one#b5d822 /work=many#e7d9cd
vulkan/clear-rects/under-a-flipped-viewport /work=one#becb1b /work=many#fc8a0a
vulkan/clear-rects/between-a-change-and-its-draw /work=one#3ebbb5 /work=many#db8596
vulkan/clear-rects/before-any-state /work=one#012472 /work=many#bd8c76
vulkan/clear-rects/then-the-same-values /work=one#cdf055 /work=many#c1b2d1
vulkan/clear-rects/then-one-kind-changes /work=one/kind=viewport#3e3a22 /work=one/kind=scissor#b1e607 /work=many/kind=viewport#cc93d0 /work=many/kind=scissor#7ebf05
vulkan/clear-rects/twice /work=one#bffc61 /work=many#fc74f0
vulkan/clear-rects/every-slot-stays /work=one/state=used#ae7f9a /work=one/state=pending#d4d721 /work=many/state=used#472536 /work=many/state=pending#53b172
vulkan/clear-rects/depth-state-stays /work=one/depth=clip#a49e62 /work=one/depth=clamp#75c0e8 /work=many/depth=clip#10763e /work=many/depth=clamp#0d1965
vulkan/clear-rects/on-a-larger-target /work=one#4cdd89 /work=many#05ff8f
vulkan/clear-rects/multisampled /work=one#331f7b /work=many#c17860
vulkan/opening-clear/under-a-small-viewport-and-scissor /work=color/scissor=on/state=used#2ca685 /work=color/scissor=on/state=pending#5ec824 /work=depth/scissor=on/state=used#20725a /work=depth/scissor=on/state=pending#0a3ff9 /work=both/scissor=on/state=used#d1567c /work=both/scissor=on/state=pending#e03d0e
vulkan/opening-clear/under-an-empty-scissor /work=color#df9958 /work=depth#3c0e5a /work=both#42951a
vulkan/opening-clear/under-an-empty-viewport /work=color#cf1726 /work=depth#9cffc7 /work=both#ea98db
vulkan/opening-clear/under-a-flipped-viewport /work=color#ef0c2f /work=depth#261faf /work=both#1d0b6b
vulkan/opening-clear/between-a-change-and-its-draw /work=color#4aa510 /work=depth#df6a19 /work=both#9a708e
vulkan/opening-clear/under-a-narrow-depth-range /work=depth#3df577 /work=both#f5dc81
vulkan/opening-clear/before-any-state /work=color#c3bdde /work=depth#45b57d /work=both#c933da
vulkan/opening-clear/then-the-same-values /work=color#3ab927 /work=depth#9371cf /work=both#b420f6
vulkan/opening-clear/then-one-kind-changes /work=color/kind=viewport#420fec /work=color/kind=scissor#30585b /work=depth/kind=viewport#178460 /work=depth/kind=scissor#25748f /work=both/kind=viewport#533e10 /work=both/kind=scissor#5209b0
vulkan/opening-clear/twice /work=color#93bbd4 /work=depth#d7bbd8 /work=both#170567
vulkan/opening-clear/every-slot-stays /work=color/state=used#c22e93 /work=color/state=pending#c03397 /work=depth/state=used#356eb0 /work=depth/state=pending#b95498 /work=both/state=used#b10753 /work=both/state=pending#1e13f0
vulkan/opening-clear/depth-state-stays /work=color/depth=clip#595c70 /work=color/depth=clamp#e07d2d /work=depth/depth=clip#19a6e6 /work=depth/depth=clamp#343ef6 /work=both/depth=clip#aec8c4 /work=both/depth=clamp#9f9dd5
vulkan/opening-clear/on-a-larger-target /work=color#ca538c
vulkan/opening-clear/multisampled /work=color#60894a
vulkan/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#3b9a50 /work=copy/scissor=on/state=pending#7c85a4 /work=partial-copy/scissor=on/state=used#8257dc /work=partial-copy/scissor=on/state=pending#4b158f /work=blit/scissor=on/state=used#90cce4 /work=blit/scissor=on/state=pending#7091b7 /work=resolve/scissor=on/state=used#e997a5 /work=resolve/scissor=on/state=pending#5095bd
vulkan/transfer-ignores-state/under-an-empty-scissor /work=copy#643cac /work=partial-copy#1561f0 /work=blit#c09147 /work=resolve#d4efc8
vulkan/transfer-ignores-state/under-an-empty-viewport /work=copy#542650 /work=partial-copy#bda4fb /work=blit#4cd13a /work=resolve#9ba1d7
vulkan/transfer-ignores-state/under-a-flipped-viewport /work=copy#ed770b /work=partial-copy#1aeadd /work=blit#0339c5 /work=resolve#79cd4a
vulkan/transfer-ignores-state/between-a-change-and-its-draw /work=copy#a86b1e /work=partial-copy#d266b3 /work=blit#c66324 /work=resolve#2ea911
vulkan/transfer-ignores-state/before-any-state /work=copy#dfa158 /work=partial-copy#91a713 /work=blit#b689a1 /work=resolve#108562
vulkan/transfer-ignores-state/then-the-same-values /work=copy#237b36 /work=partial-copy#de155c /work=blit#516da0 /work=resolve#2e3b09
vulkan/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#b1bc1e /work=copy/kind=scissor#4c0aaf /work=partial-copy/kind=viewport#52a132 /work=partial-copy/kind=scissor#30ec29 /work=blit/kind=viewport#84bbca /work=blit/kind=scissor#2799a7 /work=resolve/kind=viewport#aaeb5c /work=resolve/kind=scissor#404a40
vulkan/transfer-ignores-state/twice /work=copy#6a8686 /work=partial-copy#c2a317 /work=blit#7db552 /work=resolve#c5f53f
vulkan/transfer-ignores-state/every-slot-stays /work=copy/state=used#31031f /work=copy/state=pending#7a9fdd /work=partial-copy/state=used#a4a2ba /work=partial-copy/state=pending#1cb007 /work=blit/state=used#5c2b5c /work=blit/state=pending#484dd9 /work=resolve/state=used#fd5fd9 /work=resolve/state=pending#e33922
vulkan/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#2bb8a8 /work=copy/depth=clamp#749aeb /work=partial-copy/depth=clip#1d84f2 /work=partial-copy/depth=clamp#1a364b /work=blit/depth=clip#3b8255 /work=blit/depth=clamp#79ee1b /work=resolve/depth=clip#d41564 /work=resolve/depth=clamp#00d34a
vulkan/transfer-ignores-state/on-a-larger-target /work=copy#ee3ac2 /work=partial-copy#39d969 /work=blit#af040c /work=resolve#592add
vulkan/counted-set/changes-the-count /from=1/to=3/first=viewport#11a7a4 /from=1/to=3/first=scissor#40d5ca /from=1/to=16/first=viewport#a76931 /from=1/to=16/first=scissor#d7a6dd /from=3/to=1/first=viewport#10be55 /from=3/to=1/first=scissor#909fab /from=3/to=16/first=viewport#4be963 /from=3/to=16/first=scissor#b94a56 /from=16/to=1/first=viewport#92a90a /from=16/to=1/first=scissor#fb6e74 /from=16/to=3/first=viewport#8b2fbf /from=16/to=3/first=scissor#1f8af1
vulkan/counted-set/changes-only-the-count /from=1/to=3#b50c45 /from=1/to=16#cc1427 /from=2/to=3#661c23 /from=2/to=16#ae5d92
vulkan/counted-set/returns-to-a-longer-array /between=1/state=used#df00cd /between=1/state=pending#ec19b7 /between=2/state=used#3e65ec /between=2/state=pending#7a1273
vulkan/counted-set/counts-may-differ-between-draws /kind=viewport/passing=1#751a55 /kind=viewport/passing=16#24bb21 /kind=scissor/passing=1#479a68 /kind=scissor/passing=16#06984f
vulkan/counted-set/carries-the-depth-range /count=1#581328 /count=3#836056 /count=16#bcc654
vulkan/counted-set/changes-only-the-depth-range /count=1/end=near#ed8af9 /count=1/end=far#9f6504 /count=16/end=near#577f48 /count=16/end=far#d23efd
vulkan/ranged-set/replaces-the-only-slot /kind=viewport#4aa8f2 /kind=scissor#831f1b
vulkan/ranged-set/leaves-the-other-array /kind=viewport#781d5a /kind=scissor#5a98d2
vulkan/ranged-set/leaves-the-rest /kind=viewport/span=first/state=used#714e15 /kind=viewport/span=first/state=pending#bf60cd /kind=viewport/span=second/state=used#e5ae98 /kind=viewport/span=second/state=pending#576c98 /kind=viewport/span=last/state=used#b008eb /kind=viewport/span=last/state=pending#5776fb /kind=viewport/span=middle/state=used#7098cb /kind=viewport/span=middle/state=pending#99a90b /kind=viewport/span=head/state=used#bec0dc /kind=viewport/span=head/state=pending#7a4a71 /kind=viewport/span=tail/state=used#658f33 /kind=viewport/span=tail/state=pending#4f2fd7 /kind=scissor/span=first/state=used#c7b64d /kind=scissor/span=first/state=pending#985495 /kind=scissor/span=second/state=used#196345 /kind=scissor/span=second/state=pending#bca2be /kind=scissor/span=last/state=used#28bf90 /kind=scissor/span=last/state=pending#79a6cb /kind=scissor/span=middle/state=used#f50cf1 /kind=scissor/span=middle/state=pending#146408 /kind=scissor/span=head/state=used#43cc6a /kind=scissor/span=head/state=pending#00a816 /kind=scissor/span=tail/state=used#e24dee /kind=scissor/span=tail/state=pending#20b69f
vulkan/ranged-set/reaches-each-slot /kind=viewport#128cc1 /kind=scissor#565f42
vulkan/ranged-set/twice-between-draws /kind=viewport/calls=ascending#ee426a /kind=viewport/calls=descending#39d28d /kind=viewport/calls=adjacent#d275d3 /kind=viewport/calls=then-slot-0#99df31 /kind=scissor/calls=ascending#18617e /kind=scissor/calls=descending#3c2357 /kind=scissor/calls=adjacent#18e5cc /kind=scissor/calls=then-slot-0#b20199
vulkan/ranged-set/later-call-wins /kind=viewport/overlap=start#b20de0 /kind=viewport/overlap=inside#a437df /kind=viewport/overlap=end#1b82c2 /kind=scissor/overlap=start#cc618e /kind=scissor/overlap=inside#d2253e /kind=scissor/overlap=end#a9d5a7
vulkan/ranged-set/fills-the-slots-one-by-one /order=ascending#066acc /order=descending#1bfa5e
vulkan/ranged-set/repeats-values-in-other-slots /kind=viewport/as=slot-0#07f2f0 /kind=viewport/as=last-call#c03054 /kind=scissor/as=slot-0#f20713 /kind=scissor/as=last-call#4f0b3b
vulkan/ranged-set/carries-the-depth-range /first=0/changes=depth#f8d720 /first=0/changes=all#a40b34 /first=2/changes=depth#f5dd7c /first=2/changes=all#af3efb
vulkan/ranged-set/beyond-the-count-of-the-pipeline /kind=viewport/set=before#b0f4c6 /kind=viewport/set=during#5c5c93 /kind=scissor/set=before#67a01a /kind=scissor/set=during#b9d777
vulkan/static-state/applies-at-the-bind /count=1#5e5251 /count=3#0181e5 /count=16#0249fa
vulkan/static-state/carries-the-depth-range /count=1#865f3d /count=16#97e01b
vulkan/static-state/clamps-to-its-range /range=forward#e5a75a /range=reversed#15fd99
vulkan/static-state/follows-the-pipeline /kind=viewport/count=1#6c7901 /kind=viewport/count=16#5a7eba /kind=scissor/count=1#383500 /kind=scissor/count=16#3951ac
vulkan/static-state/changes-the-count /from=1/to=2#4f38bb /from=1/to=16#8b14b9 /from=4/to=2#05416a /from=4/to=16#2fe72f
vulkan/static-state/replaces-dynamic-state /way=counted/count=1/state=used#708149 /way=counted/count=1/state=pending#2d97fb /way=counted/count=3/state=used#5b5fd7 /way=counted/count=3/state=pending#59a5fe /way=ranged/count=1/state=used#8a6eb4 /way=ranged/count=1/state=pending#d8146a /way=ranged/count=3/state=used#0753fd /way=ranged/count=3/state=pending#075b92
vulkan/static-state/applies-again-after-a-dynamic-pipeline /way=counted/state=used#18ede1 /way=counted/state=pending#174f9d /way=ranged/state=used#112a12 /way=ranged/state=pending#dc6b95
vulkan/static-state/applies-again-when-bound-twice /way=counted/kind=viewport#ddc7ff /way=counted/kind=scissor#4243c7 /way=ranged/kind=viewport#e2039c /way=ranged/kind=scissor#9a5258
vulkan/static-state/mixes-with-dynamic-state /viewport=counted/scissor=ranged/count=1#20114c /viewport=counted/scissor=ranged/count=3#bf4e4b /viewport=counted/scissor=static/count=1#d22979 /viewport=counted/scissor=static/count=3#9cab4b /viewport=ranged/scissor=counted/count=1#08c04b /viewport=ranged/scissor=counted/count=3#9537d9 /viewport=ranged/scissor=static/count=1#ccae74 /viewport=ranged/scissor=static/count=3#489925 /viewport=static/scissor=counted/count=1#12022d /viewport=static/scissor=counted/count=3#9d72a3 /viewport=static/scissor=ranged/count=1#6bb0a8 /viewport=static/scissor=ranged/count=3#be43be
vulkan/static-state/outlasts /event=clear/state=used#a3869e /event=clear/state=pending#9bc9ef /event=pass/state=used#c81fd4 /event=pass/state=pending#8d32c5 /event=clearing-pass/state=used#11cee2 /event=clearing-pass/state=pending#c826a0 /event=target/state=used#059fe5 /event=target/state=pending#c379d8 /event=blit/state=used#6d7773 /event=blit/state=pending#3ad708
vulkan/static-state/is-not-cut-to-the-target-of-its-bind /state=used#d54cdc /state=pending#fa21a1
vulkan/static-state/may-reach-beyond-the-target-of-its-bind /kind=viewport#660e62 /kind=scissor#fe16fe
vulkan/static-state/is-the-same-for-other-shaders #2b0812
vulkan/static-state/may-be-empty #c22795
vulkan/dynamic-state/outlasts-a-dynamic-pipeline /way=counted/count=1/state=used#6bb306 /way=counted/count=1/state=pending#028b3e /way=counted/count=16/state=used#31c82e /way=counted/count=16/state=pending#e9619f /way=ranged/count=1/state=used#20eb05 /way=ranged/count=1/state=pending#2ee567 /way=ranged/count=16/state=used#48ffbb /way=ranged/count=16/state=pending#ba28fa
vulkan/dynamic-state/is-set-under-a-static-pipeline /way=counted/count=1/state=used#d26507 /way=counted/count=1/state=pending#9cd63b /way=counted/count=3/state=used#486b10 /way=counted/count=3/state=pending#5d2912 /way=ranged/count=1/state=used#f3ceb9 /way=ranged/count=1/state=pending#4b54b2 /way=ranged/count=3/state=used#84e6a1 /way=ranged/count=3/state=pending#575807
vulkan/dynamic-state/is-set-after-a-static-pipeline /way=counted/from=1/to=1#a22e75 /way=counted/from=1/to=3#7af2c9 /way=counted/from=3/to=1#65d574 /way=counted/from=3/to=3#5c845b /way=ranged/from=1/to=1#c104b7 /way=ranged/from=1/to=3#7a62bc /way=ranged/from=3/to=1#0b58de /way=ranged/from=3/to=3#2982c4
vulkan/dynamic-state/is-set-to-what-it-was /way=counted/count=1/set=before#182b94 /way=counted/count=1/set=after#0520da /way=counted/count=3/set=before#04b994 /way=counted/count=3/set=after#e238a9 /way=ranged/count=1/set=before#a536dc /way=ranged/count=1/set=after#29e1d3 /way=ranged/count=3/set=before#e5d8a7 /way=ranged/count=3/set=after#a60015
vulkan/dynamic-state/is-set-to-the-static-values /way=counted/set=before#991502 /way=counted/set=after#24886e /way=ranged/set=before#34cdbb /way=ranged/set=after#2d8af8
vulkan/dynamic-state/outlasts-static-state-of-the-other-kind /kind=viewport/way=counted/count=1#fdc2b8 /kind=viewport/way=counted/count=3#6ca779 /kind=viewport/way=ranged/count=1#ed3370 /kind=viewport/way=ranged/count=3#894c88 /kind=scissor/way=counted/count=1#cc5aa2 /kind=scissor/way=counted/count=3#279b63 /kind=scissor/way=ranged/count=1#b369be /kind=scissor/way=ranged/count=3#173d2a
vulkan/dynamic-state/changes-its-kind-of-call /from=counted/count=1/to=1#71f0bc /from=counted/count=1/to=4#cf3dcd /from=counted/count=3/to=1#15ea01 /from=counted/count=3/to=4#0e76b9 /from=ranged/count=1/to=1#143bb5 /from=ranged/count=1/to=4#1dec2a /from=ranged/count=3/to=1#e24192 /from=ranged/count=3/to=4#eaab01
vulkan/dynamic-state/outlasts-the-pass /way=counted/count=1/state=used#250005 /way=counted/count=1/state=pending#9db850 /way=counted/count=3/state=used#1f2f27 /way=counted/count=3/state=pending#ea81f5 /way=ranged/count=1/state=used#a11e24 /way=ranged/count=1/state=pending#e63636 /way=ranged/count=3/state=used#d34159 /way=ranged/count=3/state=pending#1369c9
vulkan/dynamic-state/is-set-again-in-a-new-command-buffer /way=counted#0130ea /way=ranged#5dec92
vulkan/negative-height/turns-the-picture-over #60c333
vulkan/negative-height/covers-the-target /scissor=whole#663fed /scissor=part#7b9a29
vulkan/negative-height/clips-to-its-area /height=1#59760f /height=7#917735 /height=24#eef69c
vulkan/negative-height/leaves-the-scissor-upright /cuts=top#381879 /cuts=bottom#4e86aa
vulkan/negative-height/overhangs-the-target /edge=top#b26b89 /edge=bottom#6b945b /edge=left#2510cc /edge=all#e944c8
vulkan/negative-height/changes-sign /from=positive/keeps=area#8d871d /from=positive/keeps=y#a86554 /from=negative/keeps=area#1c7c6b /from=negative/keeps=y#bcdc5f
vulkan/negative-height/is-a-matter-of-each-slot /flipped=first#0c9872 /flipped=last#38c7b1 /flipped=odd#b202b5 /flipped=all#c77904
vulkan/negative-height/from-any-call /way=ranged/count=1#d8e745 /way=ranged/count=3#350e77 /way=static/count=1#0b5c39 /way=static/count=3#6dcd74
vulkan/negative-height/leaves-depth-alone /range=forward/depth=clipped#d6ffd4 /range=forward/depth=clamped#1246a2 /range=reversed/depth=clipped#13348f /range=reversed/depth=clamped#8c76cd
vulkan/negative-height/moves-points-and-lines /primitive=point#59d707 /primitive=line#463e85
vulkan/negative-height/leaves-the-shaded-position-upright #add5e3
vulkan/negative-height/divides-by-w #dd826c
vulkan/negative-height/outlasts-a-clear /of=all/state=used#40136b /of=all/state=pending#d9413a /of=part/state=used#2541d9 /of=part/state=pending#af726c
vulkan/negative-height/multisampled #a0389b
vulkan/negative-height/is-not-measured-from-the-target /height=28/state=used#829439 /height=28/state=pending#874ed5 /height=90/state=used#77ad10 /height=90/state=pending#e5e0e5
vulkan/render-area/moves-nothing /set=before/way=counted#c3d8a8 /set=before/way=ranged#c1b5e3 /set=before/way=static#9fe6d4 /set=inside/way=counted#413aeb /set=inside/way=ranged#a9db33 /set=inside/way=static#2f91f9
vulkan/render-area/is-drawn-to-its-edges /area=inner/by=viewport#ed6bb0 /area=inner/by=scissor#518cf2 /area=origin/by=viewport#118572 /area=origin/by=scissor#3eccac /area=corner/by=viewport#7ddb9b /area=corner/by=scissor#252b4c /area=row/by=viewport#d15102 /area=row/by=scissor#542d2b /area=pixel/by=viewport#a890e9 /area=pixel/by=scissor#635236
vulkan/render-area/does-not-scale-a-larger-viewport /height=positive#b9b708 /height=negative#b27511
vulkan/render-area/does-not-cut-the-state /kept=viewport/next=elsewhere/state=used#dc7283 /kept=viewport/next=elsewhere/state=pending#519eb6 /kept=viewport/next=pass/state=used#389fa5 /kept=viewport/next=pass/state=pending#4b3319 /kept=viewport/next=target/state=used#b51e5e /kept=viewport/next=target/state=pending#ecc781 /kept=scissor/next=elsewhere/state=used#9316ac /kept=scissor/next=elsewhere/state=pending#1a8643 /kept=scissor/next=pass/state=used#5c10e9 /kept=scissor/next=pass/state=pending#00c2dc /kept=scissor/next=target/state=used#7edfa0 /kept=scissor/next=target/state=pending#a26b00
vulkan/render-area/grows-with-no-call-to-follow /way=counted/next=pass#4c5343 /way=counted/next=target#6cc0b4 /way=ranged/next=pass#8f4e9e /way=ranged/next=target#318a6c /way=static/next=pass#9a2d4b /way=static/next=target#fa804c
vulkan/render-area/does-not-cut-pending-state /way=counted#a2b6fd /way=ranged#a4d17b /way=static#e0b1b5
vulkan/render-area/ends-with-the-command-buffer #70f6d5
vulkan/render-area/bounds-the-opening-clear /area=inner/clears=color#1c175f /area=inner/clears=depth#0af7c0 /area=inner/clears=both#08bc5c /area=origin/clears=color#557750 /area=corner/clears=color#924fb3 /area=row/clears=color#6c8b6f /area=pixel/clears=color#68799e
vulkan/render-area/is-cleared-whatever-the-last-one-was /next=whole#6b8e50 /next=larger#052d5e /next=elsewhere#41fbc1
vulkan/render-area/does-not-move-a-clear /clears=area#244ea7 /clears=parts#e5796a
vulkan/render-area/does-not-bound-a-transfer /by=copy#68d07a /by=blit#d3c133 /by=resolve#b9018c
vulkan/render-area/multisampled #4ea4dc
vulkan/rasterizer-discard/draws-nothing /primitives=triangles#3a25a2 /primitives=lines#69d13e /primitives=points#1fbcb9
vulkan/rasterizer-discard/writes-nothing-else /to=depth#208c6b /to=storage#de9d8a
vulkan/rasterizer-discard/leaves-the-state /way=counted/count=1#ebbdf9 /way=counted/count=3#ef9fdc /way=ranged/count=1#5a40b4 /way=ranged/count=3#4cedd3 /way=static/count=1#5d4a6b /way=static/count=3#4b05c9
vulkan/rasterizer-discard/keeps-what-is-set-meanwhile /way=counted/kind=viewport/count=1#3f67fe /way=counted/kind=viewport/count=3#223f6c /way=counted/kind=scissor/count=1#62fcf9 /way=counted/kind=scissor/count=3#760e69 /way=ranged/kind=viewport/count=1#6db1a5 /way=ranged/kind=viewport/count=3#7bd538 /way=ranged/kind=scissor/count=1#b86c01 /way=ranged/kind=scissor/count=3#2bbf3d
vulkan/rasterizer-discard/comes-first /way=counted#7d780c /way=ranged#e41542 /way=static#7beb22
vulkan/rasterizer-discard/does-not-stop /work=clear#e3df56 /work=depth-clear#0d07f7 /work=clear-rects#c7f597 /work=opening-clear#073036 /work=blit#1a0718 /work=resolve#8be075
vulkan/secondary-state/is-its-own /count=1#0518c4 /count=3#5412af /count=16#cedf2e
vulkan/secondary-state/is-not-that-of-the-primary /way=counted/state=used#e66c0e /way=counted/state=pending#9837b9 /way=ranged/state=used#c58e8e /way=ranged/state=pending#2c75a0 /way=static/state=used#e50c45 /way=static/state=pending#cc174b
vulkan/secondary-state/has-its-own-count /outside=1#a76fcc /outside=16#5bd0e2
vulkan/secondary-state/may-repeat-that-of-the-primary #a4203b
vulkan/secondary-state/changes-inside /kind=viewport/count=1#67bd7c /kind=viewport/count=3#f9be6c /kind=scissor/count=1#0d1926 /kind=scissor/count=3#8f1d75
vulkan/secondary-state/differs-from-one-to-the-next /kind=viewport#9e311a /kind=scissor#2eec90
vulkan/secondary-state/gives-way-to-the-next-call /way=counted/repeats=primary/inside=used#4b1128 /way=counted/repeats=primary/inside=pending#14aa9b /way=counted/repeats=secondary/inside=used#d9811f /way=counted/repeats=secondary/inside=pending#8e48f4 /way=ranged/repeats=primary/inside=used#2515d6 /way=ranged/repeats=primary/inside=pending#2c96a2 /way=ranged/repeats=secondary/inside=used#cc7487 /way=ranged/repeats=secondary/inside=pending#0a20d9 /way=static/repeats=primary/inside=used#d7b3a1 /way=static/repeats=primary/inside=pending#a5d3d2 /way=static/repeats=secondary/inside=used#187836 /way=static/repeats=secondary/inside=pending#ea37a2
vulkan/secondary-state/carries-the-depth-range /count=1#0c4a5d /count=3#595a80
vulkan/secondary-state/clamps-to-its-range #130ac1
vulkan/secondary-state/meets-the-pass /with=larger-target/height=positive#98c63f /with=larger-target/height=negative#353c8b /with=smaller-target/height=positive#39b227 /with=smaller-target/height=negative#e0c2de /with=render-area/height=positive#b3f1f2 /with=render-area/height=negative#30f900 /with=samples/height=positive#214d2c /with=samples/height=negative#01a7fe
vulkan/secondary-state/is-not-discarded-with-the-primary #6f1397
vulkan/device-limits/largest-viewport /along=x/shows=start#c3ba4e /along=x/shows=middle#d87744 /along=x/shows=end#8b89f5 /along=y/shows=start#ee0f70 /along=y/shows=middle#6c52df /along=y/shows=end#715907 /along=negative-y/shows=start#a0e35e /along=negative-y/shows=middle#060732 /along=negative-y/shows=end#a4cbb9
vulkan/device-limits/largest-in-both-directions /way=counted#06e04f /way=ranged#74f938 /way=static#78e0f5
vulkan/device-limits/viewport-at-the-bounds /along=x/bound=low/size=small#6e782f /along=x/bound=low/size=largest#03baa6 /along=x/bound=high/size=small#44a8e1 /along=x/bound=high/size=largest#d842da /along=y/bound=low/size=small#180815 /along=y/bound=low/size=largest#16d549 /along=y/bound=high/size=small#b08d7f /along=y/bound=high/size=largest#0b411e /along=negative-y/bound=low/size=small#a77465 /along=negative-y/bound=low/size=largest#59daef /along=negative-y/bound=high/size=small#a9df2b /along=negative-y/bound=high/size=largest#436450
vulkan/device-limits/scissor-ends-at-the-largest-integer /axis=x/from=0/way=counted#9faf80 /axis=x/from=0/way=ranged#2fc744 /axis=x/from=0/way=static#604725 /axis=x/from=13/way=counted#0bee23 /axis=x/from=13/way=ranged#3279e6 /axis=x/from=13/way=static#54dd25 /axis=y/from=0/way=counted#1422e0 /axis=y/from=0/way=ranged#58c282 /axis=y/from=0/way=static#f28eda /axis=y/from=13/way=counted#0599e8 /axis=y/from=13/way=ranged#5f308f /axis=y/from=13/way=static#b6b877
vulkan/device-limits/scissor-starts-near-the-largest-integer /axis=x/size=0#6e6f81 /axis=x/size=40#8f126b /axis=y/size=0#f36198 /axis=y/size=40#665dd7
vulkan/device-limits/every-slot /way=counted#7de86e /way=ranged#327f7e /way=static#4d5ce2
opengl/atomic-set/replaces-every-slot /kind=viewport/count=1#a9de0a /kind=viewport/count=2#03b786 /kind=viewport/count=3#828d63 /kind=viewport/count=4#5fe792 /kind=viewport/count=5#ce04b5 /kind=viewport/count=6#09de30 /kind=viewport/count=7#4ce3f5 /kind=viewport/count=8#d5e92f /kind=viewport/count=9#f2713a /kind=viewport/count=10#28e08d /kind=viewport/count=11#8c4522 /kind=viewport/count=12#55d22f /kind=viewport/count=13#7dd0f4 /kind=viewport/count=14#1fe694 /kind=viewport/count=15#d2a6f9 /kind=viewport/count=16#bc9abc /kind=scissor/count=1#544f68 /kind=scissor/count=2#0ae226 /kind=scissor/count=3#efd473 /kind=scissor/count=4#51aca5 /kind=scissor/count=5#b6d625 /kind=scissor/count=6#d37f87 /kind=scissor/count=7#a7939c /kind=scissor/count=8#dc0efc /kind=scissor/count=9#cb3572 /kind=scissor/count=10#f1318b /kind=scissor/count=11#528603 /kind=scissor/count=12#6f8d2c /kind=scissor/count=13#40c882 /kind=scissor/count=14#aa9b3f /kind=scissor/count=15#24101a /kind=scissor/count=16#462224
opengl/atomic-set/differs-in-one-slot /kind=viewport/slot=0#9946c0 /kind=viewport/slot=1#9dd4bd /kind=viewport/slot=2#057555 /kind=viewport/slot=3#3361eb /kind=viewport/slot=4#860768 /kind=viewport/slot=5#9877bb /kind=viewport/slot=6#83e4dd /kind=viewport/slot=7#7dd0d3 /kind=viewport/slot=8#2916e2 /kind=viewport/slot=9#d7f3d0 /kind=viewport/slot=10#471a9e /kind=viewport/slot=11#4b90ea /kind=viewport/slot=12#1651ad /kind=viewport/slot=13#b133ba /kind=viewport/slot=14#aa5ddd /kind=viewport/slot=15#64bc34 /kind=scissor/slot=0#d37ea7 /kind=scissor/slot=1#5c06a8 /kind=scissor/slot=2#a76eac /kind=scissor/slot=3#293f52 /kind=scissor/slot=4#a22c52 /kind=scissor/slot=5#63ec70 /kind=scissor/slot=6#4d7a9a /kind=scissor/slot=7#022389 /kind=scissor/slot=8#9abb0a /kind=scissor/slot=9#bab513 /kind=scissor/slot=10#1ce656 /kind=scissor/slot=11#b4bf9b /kind=scissor/slot=12#8a5d66 /kind=scissor/slot=13#b686b7 /kind=scissor/slot=14#4b71df /kind=scissor/slot=15#cfa1ac
opengl/atomic-set/longer-call-with-same-start /from=1#358292 /from=3#0babfe /from=15#d4b066
opengl/atomic-set/array-replaces-singular /count=1#65b0d5 /count=4#4da121
opengl/atomic-set/differs-in-scattered-slots /kind=viewport#0e8177 /kind=scissor#7abae0
opengl/atomic-set/shorter-call-keeps-the-tail /kind=viewport/count=0#a765dd /kind=viewport/count=1#cf1b0a /kind=viewport/count=2#10126c /kind=viewport/count=15#9cecba /kind=scissor/count=0#9157bf /kind=scissor/count=1#575a7e /kind=scissor/count=2#31cbed /kind=scissor/count=15#45bebf /kind=both/count=0#8cd1ff /kind=both/count=1#1bd689 /kind=both/count=2#891236 /kind=both/count=15#07745b
opengl/atomic-set/shorter-then-longer /draw=between#1f1695 /draw=after#5f94db
opengl/default-first-slot/unwritten-index /kind=viewport/count=1#040a8d /kind=viewport/count=2#d06508 /kind=viewport/count=16#02a15b /kind=scissor/count=1#b025a0 /kind=scissor/count=2#6a6d4c /kind=scissor/count=16#ea16f5 /kind=both/count=1#457e4b /kind=both/count=2#beda14 /kind=both/count=16#14f48b
opengl/default-first-slot/after-a-written-index /kind=viewport/slot=1#c351d5 /kind=viewport/slot=2#38956b /kind=viewport/slot=3#9cdc42 /kind=viewport/slot=4#ed8bd0 /kind=viewport/slot=5#4b7c3b /kind=viewport/slot=6#a81e8d /kind=viewport/slot=7#ff4005 /kind=viewport/slot=8#41290d /kind=viewport/slot=9#a8ea5c /kind=viewport/slot=10#580f94 /kind=viewport/slot=11#f81678 /kind=viewport/slot=12#ef0709 /kind=viewport/slot=13#14ccd2 /kind=viewport/slot=14#e42770 /kind=viewport/slot=15#caec8f /kind=scissor/slot=1#b6c43c /kind=scissor/slot=2#373a45 /kind=scissor/slot=3#3ebe9a /kind=scissor/slot=4#236c1d /kind=scissor/slot=5#f892c8 /kind=scissor/slot=6#836b6f /kind=scissor/slot=7#a22c8f /kind=scissor/slot=8#3e5f36 /kind=scissor/slot=9#bd2bc5 /kind=scissor/slot=10#8cbcaf /kind=scissor/slot=11#c55da2 /kind=scissor/slot=12#5f6022 /kind=scissor/slot=13#c8af40 /kind=scissor/slot=14#dc0dbe /kind=scissor/slot=15#6cdfa9
opengl/default-first-slot/between-written-indices /slot=1#ba96e8 /slot=15#11dd23
opengl/default-first-slot/follows-a-new-array /kind=viewport#1a352a /kind=scissor#bbddf4
opengl/default-first-slot/even-when-it-is-empty /kind=viewport#ea5ad3 /kind=scissor#190daf
opengl/default-first-slot/with-scissor-test-off #67516b
opengl/default-first-slot/depth-range #b7fd03
opengl/count-matching/singular-scissor-serves-all /count=2/set=before#6f6558 /count=2/set=after#a93f1e /count=2/set=over-array#53dc0b /count=3/set=before#b22640 /count=3/set=after#d8006e /count=3/set=over-array#ed35f7 /count=16/set=before#9624b8 /count=16/set=after#1540a9 /count=16/set=over-array#6fd506
opengl/count-matching/singular-scissor-outlasts-a-new-count #656e94
opengl/count-matching/singular-scissor-equal-to-slot-0 #25e17c
opengl/count-matching/default-scissor-serves-all /count=2#f7f9d3 /count=16#96ff15
opengl/count-matching/unequal-leaves-the-defaults /longer=viewport/count=2#3f1dda /longer=viewport/count=16#aeb09f /longer=scissor/count=2#cdda5e /longer=scissor/count=16#6a7410
opengl/slot-selection/index /kind=viewport/slot=0#4cbc1a /kind=viewport/slot=1#5e3833 /kind=viewport/slot=2#5807cb /kind=viewport/slot=3#23cba1 /kind=viewport/slot=4#9a0b0f /kind=viewport/slot=5#b29cff /kind=viewport/slot=6#e7c2d4 /kind=viewport/slot=7#286f86 /kind=viewport/slot=8#393aff /kind=viewport/slot=9#2bf7f9 /kind=viewport/slot=10#6323a0 /kind=viewport/slot=11#f95116 /kind=viewport/slot=12#4974a4 /kind=viewport/slot=13#cc558f /kind=viewport/slot=14#cea836 /kind=viewport/slot=15#e34fd2 /kind=scissor/slot=0#2993e1 /kind=scissor/slot=1#dffd32 /kind=scissor/slot=2#198366 /kind=scissor/slot=3#e2ff5d /kind=scissor/slot=4#8cb7ea /kind=scissor/slot=5#9c7541 /kind=scissor/slot=6#e710c0 /kind=scissor/slot=7#722a6d /kind=scissor/slot=8#fe5d78 /kind=scissor/slot=9#1498af /kind=scissor/slot=10#0380d6 /kind=scissor/slot=11#aa70be /kind=scissor/slot=12#88ddf9 /kind=scissor/slot=13#42058f /kind=scissor/slot=14#80b6f0 /kind=scissor/slot=15#38afc0 /kind=both/slot=0#8a68a9 /kind=both/slot=1#070a00 /kind=both/slot=2#1a9ff5 /kind=both/slot=3#17df73 /kind=both/slot=4#8d2ace /kind=both/slot=5#9bbb0b /kind=both/slot=6#68d4ce /kind=both/slot=7#323730 /kind=both/slot=8#a60118 /kind=both/slot=9#ffab6e /kind=both/slot=10#e75b5d /kind=both/slot=11#66359d /kind=both/slot=12#05c23d /kind=both/slot=13#026283 /kind=both/slot=14#2560b4 /kind=both/slot=15#dee2b4
opengl/slot-selection/changing-within-a-draw /order=ascending#9b4d73 /order=descending#246f65 /order=scattered#decbd3 /order=returning#d3f201 /order=same-at-both-ends#e759ff
opengl/slot-selection/changing-between-draws /order=ascending#b77f73 /order=descending#741cbb /order=returning#991357
opengl/slot-selection/changing-all-through-a-long-draw #528cb0
opengl/slot-selection/first-slot-covers-the-target /kind=viewport#f073f5 /kind=scissor#9f45c5
opengl/slot-selection/equal-neighbours /kind=viewport#51139d /kind=scissor#fcbad3 /kind=both#f3667a
opengl/slot-selection/overlapping-slots-keep-their-own-scissor #764de6
opengl/slot-selection/with-scissor-test-off #1beebd
opengl/slot-selection/primitive-order /order=0-1#0d27f5 /order=1-0#ae8a81 /order=0-1-0#8cb4e9 /order=1-0-1#a6486a
opengl/slot-selection/after-triangles-that-vanish #71f94e
opengl/slot-selection/either-winding /kind=viewport#605e3f /kind=scissor#9e416f
opengl/slot-selection/when-the-first-slot-admits-nothing #8db992
opengl/slot-selection/shown-after-clipping #f43da4
opengl/default-state/scissor-test-is-off /rect=set#2f7dda /rect=unset#c95c12
opengl/default-state/covers-the-target /target=wide#ede2c5 /target=tall#74f920
opengl/default-state/only-one-is-set /kind=viewport#d69304 /kind=scissor#09c859
opengl/default-state/depth-range #33a301
opengl/default-state/after-another-scene /scene=1#52c943 /scene=2#5f65bc
opengl/default-state/in-every-slot /kind=viewport#3ee269 /kind=scissor#27d685
opengl/default-state/after-a-scene-of-core-calls /scene=1#bcf866 /scene=2#d894db
opengl/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#972432 /kind=viewport/scene=2#2da793 /kind=scissor/scene=1#e154a9 /kind=scissor/scene=2#84fe94
opengl/viewport-transform/letter /viewport=whole/scissor=on#2d14c9 /viewport=whole/scissor=off#9a848c /viewport=top-left/scissor=on#b4d597 /viewport=top-left/scissor=off#6d4777 /viewport=bottom-right/scissor=on#3ee004 /viewport=bottom-right/scissor=off#a764e4 /viewport=odd-origin/scissor=on#906e2f /viewport=odd-origin/scissor=off#5dbca3 /viewport=tall/scissor=on#12b982 /viewport=tall/scissor=off#97708b /viewport=full-width/scissor=on#2a6d66 /viewport=full-width/scissor=off#c68f37 /viewport=full-height/scissor=on#07320e /viewport=full-height/scissor=off#5fd3dc
opengl/viewport-transform/own-scale-in-each-slot #823858
opengl/viewport-transform/odd-size #e933f8
opengl/viewport-transform/tiny /size=1x1#bd504f /size=1x7#4f8d90 /size=5x1#8a56ec /size=3x5#ea0d71
opengl/viewport-transform/divides-by-w /w=half#818534 /w=four#61ba29 /w=mixed#e4eb5e /w=extreme#4c5c1e
opengl/viewport-transform/target-size /target=61x37#b7f7cc /target=19x53#efb34d /target=257x18#b8671e
opengl/viewport-transform/large-coordinates /axis=x#3b46b0 /axis=y#68f249
opengl/viewport-transform/slanted-edges /winding=cw#24fe6f /winding=ccw#846534
opengl/viewport-transform/whole-of-an-odd-target #0277ad
opengl/viewport-clip/across-an-edge /edge=left/scissor=on#7925e5 /edge=left/scissor=off#2a5f28 /edge=top/scissor=on#2a9834 /edge=top/scissor=off#a38523 /edge=right/scissor=on#e69165 /edge=right/scissor=off#aadc7e /edge=bottom/scissor=on#b30755 /edge=bottom/scissor=off#9b3962
opengl/viewport-clip/beyond-an-edge /edge=left#9fddf8 /edge=top#b0a0e1 /edge=right#a3868f /edge=bottom#574bcf
opengl/viewport-clip/far-vertices /times=64#a1b3d3 /times=4096#e6d93c
opengl/viewport-clip/not-into-a-neighbour /scissor=on#c21b01 /scissor=off#702675
opengl/viewport-clip/behind-the-eye #1c88fc
opengl/viewport-clip/through-the-eye-plane #44f32c
opengl/viewport-clip/slanted-across-a-corner #31cfd6
opengl/viewport-off-target/partly /edge=left/scissor=on#d0f42f /edge=left/scissor=off#33d284 /edge=top/scissor=on#f993ef /edge=top/scissor=off#f21412 /edge=right/scissor=on#60aef3 /edge=right/scissor=off#36426d /edge=bottom/scissor=on#acf4ff /edge=bottom/scissor=off#7ca9c6 /edge=all/scissor=on#2355af /edge=all/scissor=off#4397e2
opengl/viewport-off-target/wholly /edge=left#f79724 /edge=top#69995f /edge=right#d9f2df /edge=bottom#c53116 /edge=far#c46ca0
opengl/viewport-off-target/among-live-slots /slot=0#89ed92 /slot=1#e2ce09
opengl/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#d01b57 /axis=x/size=16384#c4b8c1 /axis=y/size=8192#c8b83a /axis=y/size=16384#421086
opengl/viewport-off-target/as-large-as-the-target /axis=x/by=-6#ee6098 /axis=x/by=6#c51422 /axis=y/by=-6#a67d40 /axis=y/by=6#790275
opengl/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#6d6e49 /axis=x/size=200#cc503a /axis=y/size=80#006834 /axis=y/size=200#a1c5ca
opengl/empty-viewport/alone /viewport=no-width/scissor=on#ee9d3a /viewport=no-width/scissor=off#eca429 /viewport=no-height/scissor=on#b8c135 /viewport=no-height/scissor=off#d3754d /viewport=no-size/scissor=on#9c6e4e /viewport=no-size/scissor=off#a9d534 /viewport=zeros/scissor=on#3d0b67 /viewport=zeros/scissor=off#b54f89
opengl/empty-viewport/among-live-slots /viewport=no-width/slot=0#2efdc7 /viewport=no-width/slot=1#7d610a /viewport=no-width/slot=15#2caeb5 /viewport=no-height/slot=0#f89bc2 /viewport=no-height/slot=1#ef251b /viewport=no-height/slot=15#2bf350 /viewport=no-size/slot=0#53dd46 /viewport=no-size/slot=1#44f493 /viewport=no-size/slot=15#4524a3 /viewport=zeros/slot=0#1a4f2e /viewport=zeros/slot=1#bff5ca /viewport=zeros/slot=15#9a2ba6
opengl/empty-viewport/keeps-its-scissor #ae5d53
opengl/empty-viewport/at-the-end-of-the-array /live=1#a6be65 /live=14#466d98
opengl/fractional-viewport/within-a-rounding /fraction=0.25#6050f1 /fraction=0.5#55179c /fraction=0.75#3ccd4e
opengl/fractional-viewport/cut-by-a-whole-rectangle #72c1c1
opengl/viewport-bounds/last-valid-value /bound=left#7d814a /bound=top#2a6848 /bound=right#81d0d8 /bound=bottom#e82b48 /bound=x-high#5104f3 /bound=y-high#84b426 /bound=right-wraps-int32#d6b006 /bound=min-depth-low#c1308f /bound=max-depth-high#3b97c7 /bound=both-depths-low#c8e7e5 /bound=both-depths-high#d5095f /bound=depths-barely-reversed#833756 /bound=depths-reversed#782e8e /bound=depths-of-an-empty-viewport#e9360b /bound=left-fraction#716726 /bound=top-fraction#dad4e1 /bound=right-fraction#51556d /bound=bottom-fraction#cb4e78 /bound=width#020af0 /bound=height#27ad73 /bound=both-sizes#5bc433 /bound=width-fraction#2171e2 /bound=height-fraction#fba5d5 /bound=origin-wraps-32-bits#6c5e9a /bound=size-wraps-32-bits#2188c7
opengl/sub-pixel-precision/an-eighth-from-a-centre /axis=x/side=before#3c8f9b /axis=x/side=past#e07438 /axis=y/side=before#a23d96 /axis=y/side=past#85b18b
opengl/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#15582c /edge=left/inset=1#4a4de3 /edge=left/inset=7#ad303f /edge=top/inset=-1#dd7c8a /edge=top/inset=1#79d60a /edge=top/inset=7#990304 /edge=right/inset=-1#63f7d0 /edge=right/inset=1#a7a8c3 /edge=right/inset=7#d23f53 /edge=bottom/inset=-1#af9c6d /edge=bottom/inset=1#f2fcf7 /edge=bottom/inset=7#301e40
opengl/scissor-test/edge-beside-the-target-edge /edge=left#5d74b6 /edge=top#3616bc /edge=right#47c2ed /edge=bottom#1a739e
opengl/scissor-test/thin /rect=top-left-pixel#6edb48 /rect=top-right-pixel#8b0def /rect=bottom-left-pixel#b7418b /rect=bottom-right-pixel#60ac5a /rect=inner-pixel#844fc6 /rect=row#2de29b /rect=column#066cac /rect=from-the-origin#e7c79f
opengl/scissor-test/moves-nothing #d44782
opengl/scissor-test/apart-from-the-viewport /side=left#a182ed /side=top#66a2b3 /side=right#3ed20c /side=bottom#493c63
opengl/scissor-test/back-to-the-whole-target #b876de
opengl/scissor-test/large-coordinates /axis=x#c0022a /axis=y#2098b1
opengl/scissor-test/discards-depth-too #57bbc1
opengl/scissor-test/large-areas /target=640x480#3d3141 /target=1920x1080#0e8cf3
opengl/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#e07791 /shape=triangle/viewport=part#1e7625 /shape=triangle-from-below/viewport=whole#e2f3e9 /shape=triangle-from-below/viewport=part#5f46a2 /shape=beyond-the-guard-band/viewport=whole#6ac647 /shape=beyond-the-guard-band/viewport=part#cf0f78 /shape=quad/viewport=whole#ef896d /shape=quad/viewport=part#7c8670 /shape=strip/viewport=whole#33b6b2 /shape=strip/viewport=part#9cdff4
opengl/scissor-test/around-tile-boundaries /tile=4#0f5fa4 /tile=8#bababf /tile=16#cd0716 /tile=32#a19e74 /tile=64#ed9984
opengl/scissor-test/on-a-target-of-one-line /axis=x#4ad646 /axis=y#9e9879
opengl/scissor-test/on-a-tiny-target /size=4#83608f /size=8#795bff
opengl/scissor-enable/switches-every-slot /slot=0/to=on#a9e33b /slot=0/to=off#b96306 /slot=1/to=on#4e06bb /slot=1/to=off#e21a4e /slot=2/to=on#200a51 /slot=2/to=off#2c67c5 /slot=3/to=on#a4a2cc /slot=3/to=off#80a916 /slot=4/to=on#ea6d9d /slot=4/to=off#1e1302 /slot=5/to=on#65f204 /slot=5/to=off#cb1f9b /slot=6/to=on#dd4169 /slot=6/to=off#872a77 /slot=7/to=on#b8112d /slot=7/to=off#612356 /slot=8/to=on#68e78d /slot=8/to=off#111e73 /slot=9/to=on#807d1a /slot=9/to=off#893e81 /slot=10/to=on#fbbc3e /slot=10/to=off#7d4664 /slot=11/to=on#3b0eab /slot=11/to=off#dcdda5 /slot=12/to=on#8998c9 /slot=12/to=off#56876a /slot=13/to=on#7605ad /slot=13/to=off#ab7630 /slot=14/to=on#57e049 /slot=14/to=off#17edd3 /slot=15/to=on#3b382c /slot=15/to=off#a7e535
opengl/scissor-enable/on-off-on /off=drawn#bdb433 /off=not-drawn#2af3cb
opengl/scissor-enable/set-and-drawn-while-off #cd4a86
opengl/scissor-enable/off-ignores-any-rectangles /rects=none#742a7f /rects=fewer#30a2ae /rects=empty#90937a /rects=off-target#03ce28
opengl/scissor-enable/off-follows-a-new-viewport #4e5c47
opengl/scissor-enable/apart-from-depth-clip #4a5416
opengl/scissor-enable/set-while-off-and-not-drawn /kind=viewport#a85355 /kind=scissor#1e2838 /kind=both#d04aff
opengl/scissor-enable/off-on-a-long-target /axis=x#ee7c0c /axis=y#db1248
opengl/empty-scissor/alone /rect=no-width#47ed70 /rect=no-height#fe7ab6 /rect=zeros#c5ace2 /rect=far-corner#a2a181
opengl/empty-scissor/among-live-slots /rect=no-width/slot=0#b41920 /rect=no-width/slot=1#47ee26 /rect=no-width/slot=15#6a6fbe /rect=no-height/slot=0#78830e /rect=no-height/slot=1#36b81e /rect=no-height/slot=15#b0d522 /rect=zeros/slot=0#7dfef1 /rect=zeros/slot=1#180cbe /rect=zeros/slot=15#e09af2
opengl/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#7679d8 /rect=no-width/topology=line-list#4ed43f /rect=no-height/topology=point-list#15f72b /rect=no-height/topology=line-list#e77bf0 /rect=zeros/topology=point-list#e3e6c0 /rect=zeros/topology=line-list#c51c8d /rect=far-corner/topology=point-list#b12748 /rect=far-corner/topology=line-list#90371e
opengl/empty-scissor/in-every-slot-at-once #6de1e3
opengl/empty-scissor/along-the-first-row-or-column /axis=x#961545 /axis=y#51f917
opengl/oversize-scissor/far-edge /axis=x/to=65#fa6360 /axis=x/to=76#667f16 /axis=x/to=276#ad0b07 /axis=x/to=16404#19a62c /axis=x/to=32767#4abb0b /axis=x/to=32788#490e7e /axis=x/to=65556#2c7672 /axis=x/to=16777236#579298 /axis=x/to=2147483647#29794c /axis=y/to=65#dc3e69 /axis=y/to=76#2b7644 /axis=y/to=276#2450be /axis=y/to=16404#dec5ea /axis=y/to=32767#09b4a0 /axis=y/to=32788#407c16 /axis=y/to=65556#b736e2 /axis=y/to=16777236#8b0e99 /axis=y/to=2147483647#a3e7b6
opengl/oversize-scissor/one-row-too-many #4b5a80
opengl/oversize-scissor/both-edges /to=65536#61f860 /to=2147483647#2d1564
opengl/oversize-scissor/on-any-target /width=90#03f335 /width=20#cd074b /width=70#d86d4f
opengl/oversize-scissor/wholly-beyond /axis=x/from=64#57f319 /axis=x/from=65540#3793e0 /axis=x/from=2147483631#df8825 /axis=y/from=64#5eea00 /axis=y/from=65540#a25e8c /axis=y/from=2147483631#5d90c8
opengl/oversize-scissor/in-a-later-slot /slot=1#236706 /slot=15#196392
opengl/oversize-scissor/as-large-as-the-target #01ac85
opengl/oversize-scissor/just-past-each-power-of-two /axis=x#18e87d /axis=y#66e889
opengl/negative-scissor/near-edge /axis=x/from=-1#182a55 /axis=x/from=-8#c43d30 /axis=x/from=-32768#9d2baa /axis=x/from=-32776#a96201 /axis=x/from=-65528#8c4906 /axis=y/from=-1#4aca3c /axis=y/from=-8#da393e /axis=y/from=-32768#8a2324 /axis=y/from=-32776#8bc626 /axis=y/from=-65528#f3083f
opengl/negative-scissor/both-edges #baac40
opengl/negative-scissor/wholly-before /axis=x/to=0#f5b1a9 /axis=x/to=-4#301dd6 /axis=y/to=0#af1eba /axis=y/to=-4#10f4da
opengl/negative-scissor/in-a-later-slot /slot=1#c41e16 /slot=15#fc6384
opengl/negative-scissor/as-large-as-the-target #6fa9e0
opengl/negative-scissor/past-both-ends /axis=x/by=7#069dd4 /axis=x/by=32767#a78ed4 /axis=y/by=7#90f396 /axis=y/by=32767#17abd8
opengl/negative-scissor/cuts-points-at-its-far-edge /axis=x#e776f9 /axis=y#39c13f
opengl/depth-range/maps-z /range=full#ceddd1 /range=middle#5b3c6e /range=near-half#220e34 /range=far-half#be411a /range=narrow#4698bc /range=equal-ends#05dd19 /range=both-zero#24e968 /range=both-one#0ad575
opengl/depth-range/draws-without-a-depth-buffer /range=middle#dd2ec0 /range=equal-ends#7164f4 /range=both-zero#1dacca /range=both-one#44624a
opengl/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#eeb73f /draws=one/tiled=both#23c024 /draws=many/tiled=scissor#8b0bb6 /draws=many/tiled=both#1e5145
opengl/depth-range/sloped /axis=x#62f7dc /axis=y#114155
opengl/depth-range/divides-by-w #d87ed9
opengl/depth-range/slots-that-differ-in-nothing-else /end=min#183544 /end=max#cea16e
opengl/depth-range/keeps-every-bit /range=flat#76779e /range=wide#3c236d
opengl/depth-clip/flat /range=full#6ea70d /range=middle#fe9ce8
opengl/depth-clip/across-both-planes /scissor=on#3e2450 /scissor=off#77b955
opengl/depth-clip/against-w-not-1 #73bc77
opengl/depth-clip/on-in-a-new-pipeline /scissor-enable=true#74f159 /scissor-enable=false#ee83a2
opengl/depth-clip/in-a-later-slot #b00932
opengl/depth-clip/on-off-on #e643b7
opengl/depth-clip/off-keeps-the-other-planes #6626a4
opengl/depth-clip/keeps-the-slope #0dbd6d
opengl/depth-clip/off-through-the-eye-plane #47adaa
opengl/depth-clip/in-a-range-of-one-depth #16cb9f
opengl/depth-clip/under-a-depth-from-the-shader #86ce3d
opengl/depth-clamp/flat /range=full#64c049 /range=middle#049f88 /range=equal-ends#46a6b2
opengl/depth-clamp/each-pixel-not-each-vertex #7be644
opengl/depth-clamp/own-range-in-each-slot /end=near#62c3b9 /end=far#7fc43e
opengl/depth-clamp/follows-a-new-range #84e5ed
opengl/depth-clamp/points-and-lines /depth=interpolated#5ceb9d /depth=from-the-shader#8c768b
opengl/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#e4e78b /end=far#aa5191
opengl/reversed-depth/is-accepted /call=singular#cf1b1f /call=array#2519cc
opengl/reversed-depth/maps-z /range=full#5a1cea /range=middle#6f17ad
opengl/reversed-depth/clamps /range=full#083510 /range=middle#b7b09d
opengl/reversed-depth/beside-a-forward-range /slot=0#7e158c /slot=1#2d4974
opengl/call-order/any-order /order=vsr#9bb6fe /order=vrs#269dfb /order=svr#8aab0d /order=srv#f7ec35 /order=rvs#803d6d /order=rsv#a545e5
opengl/call-order/last-call-wins /kind=viewport/last=new#c51f62 /kind=viewport/last=as-drawn-before#24798c /kind=scissor/last=new#f68c19 /kind=scissor/last=as-drawn-before#f8dabf
opengl/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#9f8d05 /kind=viewport/slot=15#512b10 /kind=scissor/slot=0#fe969f /kind=scissor/slot=15#5b826f
opengl/call-order/rectangle-equal-to-the-viewport #699758
opengl/state-changes/one-viewport-value /field=x/slot=0#094759 /field=x/slot=15#22c041 /field=y/slot=0#815709 /field=y/slot=15#f50768 /field=width/slot=0#9e3069 /field=width/slot=15#756a69 /field=height/slot=0#62af35 /field=height/slot=15#62333b
opengl/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#6ad804 /edge=left/by=-1/slot=15#281361 /edge=left/by=1/slot=0#1228e7 /edge=left/by=1/slot=15#b2e2a9 /edge=top/by=-1/slot=0#719ee0 /edge=top/by=-1/slot=15#7a33c5 /edge=top/by=1/slot=0#a93937 /edge=top/by=1/slot=15#7322e3 /edge=right/by=-1/slot=0#1ff0a8 /edge=right/by=-1/slot=15#45a3bc /edge=right/by=1/slot=0#d67fc7 /edge=right/by=1/slot=15#d313e0 /edge=bottom/by=-1/slot=0#964ae0 /edge=bottom/by=-1/slot=15#224437 /edge=bottom/by=1/slot=0#5f4d70 /edge=bottom/by=1/slot=15#c588a8
opengl/state-changes/same-size-elsewhere /kind=viewport/move=shifted#8c6b4b /kind=viewport/move=axes-swapped#ccdd39 /kind=scissor/move=shifted#df6485 /kind=scissor/move=axes-swapped#e42b95
opengl/state-changes/one-depth-value /end=min/slot=0#0a4f80 /end=min/slot=15#e4bffb /end=max/slot=0#bb131e /end=max/slot=15#3e7452
opengl/state-changes/two-slots-swap /kind=viewport#5bb16d /kind=scissor#4f4b25
opengl/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#689e39 /kind=viewport/next=unwritten#80fdf5 /kind=scissor/next=written#158bd2 /kind=scissor/next=unwritten#25cf58
opengl/state-changes/same-values-again /kind=viewport/times=1/draw=between#993297 /kind=viewport/times=1/draw=after#c7f5c7 /kind=viewport/times=2/draw=between#3762b0 /kind=viewport/times=2/draw=after#1a2db3 /kind=scissor/times=1/draw=between#743efe /kind=scissor/times=1/draw=after#fa0880 /kind=scissor/times=2/draw=between#e4ee2c /kind=scissor/times=2/draw=after#15d9ce /kind=both/times=1/draw=between#7d3f2b /kind=both/times=1/draw=after#aabe60 /kind=both/times=2/draw=between#8c5665 /kind=both/times=2/draw=after#1185d6
opengl/state-changes/there-and-back /kind=viewport#35bf52 /kind=scissor#e5e012
opengl/state-changes/back-to-the-whole-target /kind=viewport#d09a04 /kind=scissor#f119e1
opengl/state-changes/after-the-last-draw /kind=viewport#233b6a /kind=scissor#af3c1c /kind=both#8f402e
opengl/state-changes/between-identical-draws /kind=viewport#277210 /kind=scissor#df2b59
opengl/state-changes/before-a-draw-of-no-vertices #925ea7
opengl/state-changes/before-a-draw-that-is-cut-away /kind=viewport#066f18 /kind=scissor#0dfdfb
opengl/state-changes/many-changes-between-draws /kind=viewport#40bf34 /kind=scissor#b555b0
opengl/state-changes/a-thousand-changes-and-draws #5b4da4
opengl/state-changes/ten-thousand-commands #af0fa4
opengl/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#114456 /kind=viewport/other=strip#5062b5 /kind=viewport/other=indexed-slot#984d7c /kind=viewport/other=index-buffer#8ac738 /kind=scissor/other=point#efd697 /kind=scissor/other=strip#b3f500 /kind=scissor/other=indexed-slot#ca3966 /kind=scissor/other=index-buffer#c70cfc
opengl/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#c8d100 /change=viewport/other=scissor/at=between#7f8e73 /change=viewport/other=switch/at=before#a8da27 /change=viewport/other=switch/at=between#9d2118 /change=scissor/other=viewport/at=before#dff2b3 /change=scissor/other=viewport/at=between#2e1774 /change=scissor/other=switch/at=before#7f762c /change=scissor/other=switch/at=between#69a9e6 /change=switch/other=viewport/at=before#2f6309 /change=switch/other=viewport/at=between#2a5f18 /change=switch/other=scissor/at=before#26842a /change=switch/other=scissor/at=between#54ecc9
opengl/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#317768 /kind=viewport/keeps=far-corner#64b5cd /kind=viewport/keeps=centre#f65ff4 /kind=scissor/keeps=near-corner#138e9a /kind=scissor/keeps=far-corner#ec17d3 /kind=scissor/keeps=centre#735f3d
opengl/state-changes/small-steps-of-depth /end=min#632e6c /end=max#19c64e /end=both#d8a13e
opengl/state-persists/across /event=same-pipeline/state=used#2a80ad /event=same-pipeline/state=pending#38d5b5 /event=other-pipeline-and-back/state=used#44f974 /event=other-pipeline-and-back/state=pending#677cfc /event=depth-clip-off/state=used#ece501 /event=depth-clip-off/state=pending#b48d27 /event=clipped-draw/state=used#f796c3 /event=clipped-draw/state=pending#21d743
opengl/state-persists/singular-calls-across-a-pipeline #f72da2
opengl/state-persists/across-many-draws #5eadb9
opengl/state-persists/with-and-without-an-index #021def
opengl/state-persists/depth-range-across-a-pipeline #fa9eb1
opengl/state-persists/through-a-huge-draw #70ff34
opengl/state-persists/across-work-on-a-subresource /on=level/work=clear#6f94f0 /on=level/work=copy#baa036 /on=layer/work=clear#d399dd /on=layer/work=copy#f22b71
opengl/state-persists/every-slot-across-a-thousand-draws #9588a3
opengl/clear-ignores-state/fills-the-target /state=small-viewport#aecc7a /state=empty-viewport#1c4757 /state=scissor-test-off#34b917 /state=defaults#08824c
opengl/clear-ignores-state/keeps-every-slot /state=used/scissor=on#62ea38 /state=used/scissor=off#b04fee /state=pending/scissor=on#199482 /state=pending/scissor=off#01d194
opengl/clear-ignores-state/keeps-the-first-slot #13626e
opengl/clear-ignores-state/same-values-after-it /kind=viewport#5b7711 /kind=scissor#4a477a /kind=both#e29c6d
opengl/clear-ignores-state/keeps-the-depth-state #c332e5
opengl/clear-ignores-state/each-time /then=draw#18a3b8
opengl/clear-ignores-state/as-the-last-call #cc897b
opengl/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#fffd13 /cut=by-its-shape/scissor=off#97ed89 /cut=by-the-scissor/scissor=on#701f35
opengl/clear-ignores-state/twice-in-a-row /state=used#3c8c49 /state=pending#6af568
opengl/clear-ignores-state/the-same-under-another-rectangle /of=color#03b4dd /of=depth#b01f64
opengl/clear-ignores-state/nearly-all-of-a-large-target #93c609
opengl/target-change/state-stays /order=large-small-large/scissor=on#af1ca1 /order=large-small-large/scissor=off#e061bc /order=small-large-small/scissor=on#6a192c /order=small-large-small/scissor=off#e1c9f3
opengl/target-change/every-slot-stays /state=used#653b53 /state=pending#fe9619
opengl/target-change/same-values-on-the-new-target #f9d706
opengl/target-change/one-side-grows /axis=x#ddce87 /axis=y#0d870d
opengl/target-change/back-to-the-first-target /by=another#15a826 /by=itself#6c6340
opengl/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#2e575f /beyond=viewport/state=pending#42edbd /beyond=scissor/state=used#79baae /beyond=scissor/state=pending#edde43
opengl/target-change/defaults-of-the-first-target-stay /to=smaller/scissor=on#521022 /to=smaller/scissor=off#7046d7 /to=larger/scissor=on#92c237 /to=larger/scissor=off#fc03cb
opengl/target-change/rectangle-set-while-off /to=smaller/draw=between#4afac9 /to=smaller/draw=after#f48114 /to=larger/draw=between#72bcc5 /to=larger/draw=after#ee7a85
opengl/target-change/set-on-another-target /kind=viewport#57551a /kind=scissor#a99f13
opengl/target-change/one-side-grows-under-the-rectangle /axis=x#fbd385 /axis=y#93c9c8
opengl/target-change/to-a-like-target /like=same-size/state=used#2df86b /like=same-size/state=pending#d1a578 /like=same-width/state=used#789f78 /like=same-width/state=pending#bbf6fa /like=same-height/state=used#1ce3b0 /like=same-height/state=pending#56c88b /like=transposed/state=used#49a615 /like=transposed/state=pending#3f4063
opengl/target-change/same-target-with-a-call-pending /kind=viewport#282641 /kind=scissor#74b2c1
opengl/target-change/each-target-with-its-own-values /kind=viewport#147128 /kind=scissor#bc7b14
opengl/target-change/through-many-changes #639eed
opengl/target-change/from-a-small-level /to=0#cd9e3e /to=1#82476e
opengl/target-change/position-on-the-new-target #d62de5
opengl/combined-rules/random-walk /seed=1#8c8c7e /seed=2#f0747d /seed=3#40924b /seed=4#f80b34 /seed=5#c62fee /seed=6#d85d90 /seed=7#bd04dd /seed=8#5fa5a7 /seed=9#f11b6e /seed=10#2b77ba /seed=11#8404ac /seed=12#640c94 /seed=13#d6001b /seed=14#9b729c /seed=15#7effc9 /seed=16#dff3b2 /seed=17#014e6e /seed=18#dc0a87 /seed=19#992c46 /seed=20#750df1 /seed=21#2862e3 /seed=22#55e5e5 /seed=23#6327bb /seed=24#403288
opengl/combined-rules/random-walk-with-depth /seed=1#197c24 /seed=2#e8a897 /seed=3#3fa9b2 /seed=4#d9d008 /seed=5#748ec7 /seed=6#b4fb76 /seed=7#fa8450 /seed=8#16e1e4
opengl/combined-rules/sampler /setting=no-index#eca0b5 /setting=no-index-clamped#73c11b /setting=no-index-unscissored#7986c3 /setting=only-slot#8014d9 /setting=second-slot-unscissored#367314 /setting=middle-slot#266928 /setting=last-slot#07803c /setting=last-slot-clamped#4b9025
opengl/combined-rules/sampler-with /feature=multisample#11dd4d /feature=subresources#765adc /feature=targets#33bf77
opengl/combined-rules/core /seed=1#3b0f1f /seed=2#50c1b0 /seed=3#023144 /seed=4#1fe098 /seed=5#b72581 /seed=6#bd65f3 /seed=7#efc353 /seed=8#30592a /seed=9#bb69a6 /seed=10#c34b61 /seed=11#7f4e79 /seed=12#578915 /seed=13#99dfb6 /seed=14#ff4dc5 /seed=15#13e0b8 /seed=16#adcce7 /seed=17#667194 /seed=18#95c8ec /seed=19#7951a4 /seed=20#39195d /seed=21#39bde8 /seed=22#11074a /seed=23#0e1e58 /seed=24#81835e /seed=25#f828ad /seed=26#dc9ea8 /seed=27#b7c02d /seed=28#5bc356 /seed=29#c6a19f /seed=30#8b1ee9 /seed=31#3425bc /seed=32#f46eac /seed=33#e14597 /seed=34#8daa4f
opengl/combined-rules/after-a-scene /seed=1/scene=1#a2b424 /seed=1/scene=2#8f41f8 /seed=2/scene=1#99ae65 /seed=2/scene=2#f6973f /seed=3/scene=1#6a1b9d /seed=3/scene=2#e0ce6f /seed=4/scene=1#f4d627 /seed=4/scene=2#5dca2e /seed=5/scene=1#be0f49 /seed=5/scene=2#83edf8 /seed=6/scene=1#c60a58 /seed=6/scene=2#e13c4f /seed=7/scene=1#4e2cda /seed=7/scene=2#6fb8ec /seed=8/scene=1#5a7608 /seed=8/scene=2#89d1cf /seed=9/scene=1#dc0d99 /seed=9/scene=2#545240 /seed=10/scene=1#197028 /seed=10/scene=2#b747c7 /seed=11/scene=1#c93a34 /seed=11/scene=2#c2c798 /seed=12/scene=1#0687fd /seed=12/scene=2#3dcc32 /seed=13/scene=1#17810a /seed=13/scene=2#b5ecae /seed=14/scene=1#2c353b /seed=14/scene=2#3f4b61 /seed=15/scene=1#879967 /seed=15/scene=2#8bb425 /seed=16/scene=1#d9fd5d /seed=16/scene=2#3016c2
opengl/combined-rules/with-depth /seed=1#b8a513 /seed=2#f9ca7e /seed=3#6c0e2b /seed=4#e20ba7 /seed=5#3dd1b1 /seed=6#5d224f /seed=7#3884d2 /seed=8#2d3a08 /seed=9#f739bc /seed=10#cab4bf /seed=11#c5a084 /seed=12#24fc03 /seed=13#168df4 /seed=14#10e2be
opengl/combined-rules/with-strips /seed=1#fe914d /seed=2#6cc57b /seed=3#b6d2a1
opengl/combined-rules/with-points-lines /seed=1#a8ef53 /seed=2#160df5 /seed=3#a71c21 /seed=4#893633
opengl/combined-rules/with-indexed /seed=1#50c96d /seed=2#6d1a3a /seed=3#d04a97
opengl/combined-rules/with-instanced /seed=1#1acafa /seed=2#b147cd /seed=3#fdda2e
opengl/combined-rules/with-shade-position /seed=1#716501 /seed=2#d46d21 /seed=3#65274b
opengl/combined-rules/with-shade-index /seed=1#32e9c5 /seed=2#502deb /seed=3#1401c4
opengl/combined-rules/with-targets /seed=1#bb446e /seed=2#009555 /seed=3#a2d04f /seed=4#103e33 /seed=5#8390f2
opengl/combined-rules/with-copies /seed=1#3bfdd7 /seed=2#0ca46d /seed=3#041e7e /seed=4#03f797 /seed=5#a26a79
opengl/combined-rules/with-multisample /seed=1#d77a42 /seed=2#faf312 /seed=3#06987e
opengl/combined-rules/with-subresources /seed=1#490f16 /seed=2#af0fa2 /seed=3#8bc79b
opengl/combined-rules/with-resolves /seed=1#59ae64 /seed=2#cc7fab /seed=3#78fc3b /seed=4#a6ddec /seed=5#8d347a
opengl/combined-rules/with-mipmaps /seed=1#07fa1b /seed=2#80464b /seed=3#6f109a /seed=4#f752e0 /seed=5#cd86a0
opengl/combined-rules/with-shader-depth /seed=1#b08054 /seed=2#aeb807 /seed=3#079fb8
opengl/combined-rules/with-depth-clears /seed=1#30db5d /seed=2#ca5a22 /seed=3#f816ed /seed=4#9a85d0 /seed=5#e55117
opengl/combined-rules/many-features /seed=1#5da8c8 /seed=2#495917 /seed=3#f947db /seed=4#ec8b01 /seed=5#ae27ff /seed=6#63a36b /seed=7#17548e /seed=8#ac51c0 /seed=9#1ea606 /seed=10#f64564 /seed=11#e0975c /seed=12#55fa41 /seed=13#ffc4f4 /seed=14#60489d /seed=15#56acb3 /seed=16#63a25e /seed=17#b3a4cc /seed=18#b09f45 /seed=19#d35c71 /seed=20#a5874d /seed=21#224bea
opengl/combined-rules/with-indirect /seed=1#b7bd06 /seed=2#cfe912 /seed=3#ba9350
opengl/combined-rules/with-vertex-index /seed=1#ffd7b5 /seed=2#99df0e /seed=3#d9d7f0
opengl/combined-rules/with-no-attachment /seed=1#ea9a32 /seed=2#6cdae4 /seed=3#add9f1
opengl/combined-rules/with-blits /seed=1#ae12ea /seed=2#da4d0b /seed=3#8056c2 /seed=4#482a49 /seed=5#bca02b /seed=6#85e3d4
opengl/combined-rules/with-slot-ranges /seed=1#481636 /seed=2#93eb19 /seed=3#40c20d /seed=4#474dd4 /seed=5#89ab90 /seed=6#1ffe2d /seed=7#6b45ae /seed=8#6a3282
opengl/combined-rules/with-slot-enables /seed=1#353420 /seed=2#ea36b7 /seed=3#6a81ae /seed=4#ed6312 /seed=5#9ac0ac /seed=6#696059
opengl/combined-rules/with-clip-control /seed=1#0b8ce2 /seed=2#dfc3ff /seed=3#1bcfaa /seed=4#daf31a /seed=5#e868ba
opengl/combined-rules/with-attachments /seed=1#e16d38 /seed=2#a2b4a7 /seed=3#66d4b1 /seed=4#325ce5 /seed=5#e9c8a1
opengl/strips/cut-like-a-list #a3ab50
opengl/strips/selects-a-slot /slot=1#43cdfc /slot=15#e5ac89
opengl/strips/right-way-up #74cef3
opengl/points-lines/points-at-the-edges /of=viewport#bf1db6 /of=scissor#527f17
opengl/points-lines/line-across-the-scissor /axis=x#387903 /axis=y#38f33c
opengl/points-lines/line-across-the-viewport /axis=x/scissor=on#7d0782 /axis=x/scissor=off#cee239 /axis=y/scissor=on#de9a7e /axis=y/scissor=off#8f668b
opengl/points-lines/lines-along-the-edges /axis=x#20dac3 /axis=y#d4ea61
opengl/points-lines/select-a-slot #c46c9e
opengl/points-lines/each-point-has-its-own-index #278e93
opengl/points-lines/clipped-by-depth /z=-0.5#f12c98 /z=1.5#f56996
opengl/points-lines/lines-beside-the-scissor /axis=x#f285d1 /axis=y#edfa33
opengl/multisample/edges-in-pixels /of=viewport#8342e7 /of=scissor#e6c0f2
opengl/multisample/one-pixel-scissor #831b7b
opengl/multisample/every-slot #368669
opengl/multisample/resolve-ignores-the-scissor #add298
opengl/multisample/clear-obeys-the-scissor #013ed2
opengl/multisample/lines-and-points-in-a-later-slot #85c439
opengl/state-readback/the-defaults #59ca96
opengl/state-readback/each-slot /scissor=on/state=used#29cdec /scissor=on/state=pending#1cf3fb /scissor=off/state=used#ee2800 /scissor=off/state=pending#bce09f
opengl/state-readback/not-as-they-were-cut /place=off-target#b57ee8 /place=empty#578921 /place=zeros#760073
opengl/state-readback/after-other-work /work=clear#0f8e78 /work=target#892026
opengl/state-readback/leaves-a-call-pending /kind=viewport#c1d7b7 /kind=scissor#9ae75c
opengl/state-readback/error-outlasts-other-work /work=draw#c9f4f3 /work=clear#faf4b1 /work=copy#e70c34 /work=blit#cc8903 /work=resolve#5c6002 /work=mipmap#0e89be
opengl/state-readback/size-clamped-by-any-call /call=array#de8f12 /call=indexed#11ba8b
opengl/shader-depth/is-not-mapped-to-the-range #6f45b6
opengl/shader-depth/is-clamped-to-0-and-1-with-clipping-on #517c7e
opengl/shader-depth/is-clamped-with-clipping-off #66227c
opengl/shader-depth/is-clamped-to-the-full-range /clipping=off#30e270
opengl/shader-depth/is-clamped-to-a-reversed-range #a7381b
opengl/shader-depth/is-clamped-to-a-flat-range #00c7ee
opengl/shader-depth/follows-a-change-of-range /clipping=off#96819d
opengl/shader-depth/own-range-in-each-slot /clipping=off/end=near#43d3a3 /clipping=off/end=far#a21c4b
opengl/shader-depth/the-vertices-are-still-clipped #63cf38
opengl/index-stage/selects-every-slot /stage=vertex/tiled=viewport#a24a25 /stage=vertex/tiled=scissor#be1051 /stage=vertex/tiled=both#53ae78
opengl/index-stage/in-one-draw /stage=vertex/scissor=on#59b726 /stage=vertex/scissor=off#bb14fa
opengl/index-stage/after-another-shader /stage=vertex/before=no-index#55bcbe /stage=vertex/before=usual-index#d0b877
opengl/index-stage/after-a-change /stage=vertex/kind=viewport#ba6205 /stage=vertex/kind=scissor#560382 /stage=vertex/kind=both#01fe16
opengl/index-stage/own-depth-range /stage=vertex#98781a
opengl/shaded-index/is-the-one-written /draws=one#eeda4f /draws=many#0dab6f
opengl/shaded-index/from-the-vertex-shader #61585f
opengl/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#b5baf6 /viewport=first-half/scissor=off#0da96e /viewport=second-half/scissor=on#82062b /viewport=second-half/scissor=off#6ad173 /viewport=inside/scissor=on#ab34a3 /viewport=inside/scissor=off#438eac
opengl/shaded-position/after-the-viewport-moves #1c1899
opengl/shaded-position/viewport-off-the-target #bca50b
opengl/shaded-position/in-every-slot #7b71a6
opengl/shaded-position/on-a-taller-target #79bbd0
opengl/draw-kinds/as-the-first-draw /via=indexed/scissor=on#01090a /via=indexed/scissor=off#a88b56 /via=instanced/scissor=on#005522 /via=instanced/scissor=off#4b5aa3 /via=indirect/scissor=on#52e811 /via=indirect/scissor=off#4876ba
opengl/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#cce4ef /via=indexed/kind=viewport/order=after-a-plain-draw#ee22a0 /via=indexed/kind=viewport/order=before-a-plain-draw#00f6be /via=indexed/kind=scissor/order=after-its-own-kind#20f442 /via=indexed/kind=scissor/order=after-a-plain-draw#c9819c /via=indexed/kind=scissor/order=before-a-plain-draw#df50ca /via=instanced/kind=viewport/order=after-its-own-kind#1fd58e /via=instanced/kind=viewport/order=after-a-plain-draw#d70b9b /via=instanced/kind=viewport/order=before-a-plain-draw#d14e4f /via=instanced/kind=scissor/order=after-its-own-kind#5d1860 /via=instanced/kind=scissor/order=after-a-plain-draw#1860f5 /via=instanced/kind=scissor/order=before-a-plain-draw#dd8094 /via=indirect/kind=viewport/order=after-its-own-kind#9c9468 /via=indirect/kind=viewport/order=after-a-plain-draw#2c999f /via=indirect/kind=viewport/order=before-a-plain-draw#da6612 /via=indirect/kind=scissor/order=after-its-own-kind#9953ca /via=indirect/kind=scissor/order=after-a-plain-draw#0c4748 /via=indirect/kind=scissor/order=before-a-plain-draw#20d17f
opengl/draw-kinds/leaves-the-state /via=indexed#f4a82c /via=instanced#2e974c /via=indirect#04d195
opengl/draw-kinds/after-the-test-is-switched /via=indexed#97f262 /via=instanced#c957fc /via=indirect#87fde7
opengl/draw-kinds/empty-scissor /via=indexed#4260a5 /via=instanced#efe1fe /via=indirect#d96851
opengl/draw-kinds/depth-range-and-clip /via=indexed#8f07fd /via=instanced#681441 /via=indirect#89fc03
opengl/draw-kinds/selects-every-slot /via=indexed#a73ced /via=instanced#edd9cd /via=indirect#357e51
opengl/draw-kinds/selects-only-its-own-slot /via=indexed#77a8f3 /via=instanced#81a771 /via=indirect#7e63e3
opengl/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#be0837 /part=level-1/scissor=off#adee08 /part=level-3/scissor=on#8fe492 /part=level-3/scissor=off#17c1c5 /part=layer-2/scissor=on#349cf2 /part=layer-2/scissor=off#b2b37b /part=level-2-layer-1/scissor=on#74b41c /part=level-2-layer-1/scissor=off#25d244
opengl/subresource-target/reaches-its-far-corner /part=level-1#38377c /part=level-3#af7751 /part=layer-2#a3ae8d /part=level-2-layer-1#68f435
opengl/subresource-target/defaults-cover-the-level /part=level-1#51c28d /part=level-3#65fb9e /part=layer-2#0fa9ca /part=level-2-layer-1#ec6675
opengl/subresource-target/state-beyond-the-level /kind=viewport#8d8bf9 /kind=scissor#a25858
opengl/subresource-target/every-slot /part=level-1#40312f /part=layer-2#17a438
opengl/subresource-target/position-is-in-its-own-pixels /part=level-1#bf2e6d /part=level-3#6523f1 /part=layer-2#2ae67a /part=level-2-layer-1#58b965
opengl/subresource-target/clear /part=level-1#c40b87 /part=level-3#ecaf2f /part=layer-2#9b70ba /part=level-2-layer-1#d15dc4
opengl/subresource-target/scissored-clear /part=level-1#f0bd74 /part=level-3#9fe492 /part=layer-2#72f891 /part=level-2-layer-1#520517
opengl/subresource-target/scissor-outlasts-a-smaller-level #9587e2
opengl/subresource-target/between-levels /first=base#2f6382 /first=level#0c14ab
opengl/no-attachment/shades-the-viewport /scissor=on#310113 /scissor=off#9c030a
opengl/no-attachment/with-no-rectangle-set #be6491
opengl/no-attachment/follows-a-change /kind=viewport#2ab561 /kind=scissor#d36888
opengl/no-attachment/every-slot #1cf86f
opengl/no-attachment/on-a-large-image #b363b6
opengl/no-attachment/viewport-from-a-negative-origin #120794
opengl/no-attachment/empty-scissor #b7f830
opengl/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#0a9e81 /work=copy/scissor=on/state=pending#9fa306 /work=copy/scissor=off/state=used#3dbc8e /work=copy/scissor=off/state=pending#199e9a /work=partial-copy/scissor=on/state=used#aec234 /work=partial-copy/scissor=on/state=pending#3f57c8 /work=partial-copy/scissor=off/state=used#35300e /work=partial-copy/scissor=off/state=pending#32e44e /work=mipmap/scissor=on/state=used#a2f864 /work=mipmap/scissor=on/state=pending#abbcd9 /work=mipmap/scissor=off/state=used#f22ca1 /work=mipmap/scissor=off/state=pending#05eb5d
opengl/transfer-ignores-state/under-an-empty-scissor /work=copy#ef769c /work=partial-copy#ef3da6 /work=mipmap#f712a7
opengl/transfer-ignores-state/under-an-empty-viewport /work=copy#fa1bea /work=partial-copy#3c3848 /work=mipmap#8374b0
opengl/transfer-ignores-state/between-a-change-and-its-draw /work=copy#397c99 /work=partial-copy#20346e /work=mipmap#2013d3
opengl/transfer-ignores-state/each-switch-stays /work=copy/first=on#d52841 /work=copy/first=off#444422 /work=partial-copy/first=on#b2ecf9 /work=partial-copy/first=off#bf55be /work=mipmap/first=on#03a93e /work=mipmap/first=off#a0e71a
opengl/transfer-ignores-state/before-any-state /work=copy#87919b /work=partial-copy#4d2ee2 /work=mipmap#3c5ff1
opengl/transfer-ignores-state/then-the-same-values /work=copy#b0b2d1 /work=partial-copy#82d5ca /work=mipmap#7e67f9
opengl/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#1e657d /work=copy/kind=scissor#b3a426 /work=partial-copy/kind=viewport#0fb3d8 /work=partial-copy/kind=scissor#849e67 /work=mipmap/kind=viewport#cd4149 /work=mipmap/kind=scissor#1a7397
opengl/transfer-ignores-state/twice /work=copy#5647de /work=partial-copy#289ac7 /work=mipmap#0cd513
opengl/transfer-ignores-state/every-slot-stays /work=copy/state=used#0f553b /work=copy/state=pending#2a49de /work=partial-copy/state=used#9fe27b /work=partial-copy/state=pending#7c9748 /work=mipmap/state=used#95aed6 /work=mipmap/state=pending#780ae3
opengl/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#4e2563 /work=copy/depth=clamp#045a23 /work=partial-copy/depth=clip#ee9bc1 /work=partial-copy/depth=clamp#12c6e1 /work=mipmap/depth=clip#c0f21d /work=mipmap/depth=clamp#04817a
opengl/transfer-ignores-state/on-a-larger-target /work=copy#c112e2 /work=partial-copy#a9def2 /work=mipmap#5843de
opengl/singular-sets-every-slot/from-the-start /kind=viewport#ba05f3 /kind=scissor#6dbac5
opengl/singular-sets-every-slot/after-an-array /kind=viewport/count=2/array=used#f355c9 /kind=viewport/count=2/array=pending#1cb649 /kind=viewport/count=16/array=used#f03588 /kind=viewport/count=16/array=pending#bb29c1 /kind=scissor/count=2/array=used#1b6548 /kind=scissor/count=2/array=pending#f9e186 /kind=scissor/count=16/array=used#692bcf /kind=scissor/count=16/array=pending#055e8f
opengl/singular-sets-every-slot/with-an-earlier-value /kind=viewport/of=slot-0#99952c /kind=viewport/of=singular-call#ec0ad5 /kind=scissor/of=slot-0#b087ff /kind=scissor/of=singular-call#a1efac
opengl/singular-sets-every-slot/while-no-index-is-written /kind=viewport#2acdca /kind=scissor#8341b0
opengl/singular-sets-every-slot/leaves-the-other-kind /kind=viewport#d4b895 /kind=scissor#82445d
opengl/singular-sets-every-slot/an-empty-value /kind=viewport#321cbb /kind=scissor#fab7df
opengl/singular-sets-every-slot/depth-range /area=new#ae6dc3 /area=same#5a8f3a
opengl/singular-sets-every-slot/after-an-indexed-call /kind=viewport#326ddb /kind=scissor#6384c0
opengl/singular-sets-every-slot/read-back #4bb2f4
opengl/arrays-leave-the-rest/shorter-array /kind=viewport/count=0/longer=used#dbac0a /kind=viewport/count=0/longer=pending#e289a0 /kind=viewport/count=1/longer=used#43614f /kind=viewport/count=1/longer=pending#efeb4f /kind=viewport/count=3/longer=used#77c542 /kind=viewport/count=3/longer=pending#ce5c7e /kind=viewport/count=15/longer=used#0298e4 /kind=viewport/count=15/longer=pending#602e45 /kind=scissor/count=0/longer=used#74468c /kind=scissor/count=0/longer=pending#956caf /kind=scissor/count=1/longer=used#d9756d /kind=scissor/count=1/longer=pending#d0ee5e /kind=scissor/count=3/longer=used#c9d114 /kind=scissor/count=3/longer=pending#0fa805 /kind=scissor/count=15/longer=used#f19d67 /kind=scissor/count=15/longer=pending#9d16e6
opengl/arrays-leave-the-rest/initial-slots-stay /kind=viewport/count=1#c89a27 /kind=viewport/count=3#fd2ee6 /kind=scissor/count=1#ae50f1 /kind=scissor/count=3#1ddd68
opengl/arrays-leave-the-rest/after-a-singular-call /kind=viewport/count=1#bd7c6f /kind=viewport/count=3#e1d3d8 /kind=scissor/count=1#1f6ad2 /kind=scissor/count=3#4a8772
opengl/arrays-leave-the-rest/other-kind-stays /kind=viewport#56cb2a /kind=scissor#c5ee9c
opengl/arrays-leave-the-rest/range /kind=viewport/range=middle#6a470c /kind=viewport/range=to-the-last#d8fdc0 /kind=viewport/range=all-but-the-first#778d37 /kind=viewport/range=from-the-first#1d86c9 /kind=viewport/range=empty#2545bd /kind=viewport/range=empty-at-the-end#572089 /kind=viewport/range=indexed-first#18c5e8 /kind=viewport/range=indexed-middle#665008 /kind=viewport/range=indexed-last#f71047 /kind=scissor/range=middle#73b3a6 /kind=scissor/range=to-the-last#075e47 /kind=scissor/range=all-but-the-first#81d005 /kind=scissor/range=from-the-first#aa4e8c /kind=scissor/range=empty#0f1343 /kind=scissor/range=empty-at-the-end#e138f6 /kind=scissor/range=indexed-first#0a7db9 /kind=scissor/range=indexed-middle#48df37 /kind=scissor/range=indexed-last#079615
opengl/arrays-leave-the-rest/two-ranges /kind=viewport/order=rising#203592 /kind=viewport/order=falling#2e4d23 /kind=scissor/order=rising#ba7b2f /kind=scissor/order=falling#0773a1
opengl/arrays-leave-the-rest/values-of-other-slots /kind=viewport#aecd8d /kind=scissor#426b88
opengl/arrays-leave-the-rest/depth-ranges /call=array#780efc /call=range#fedf10 /call=indexed#bed697
opengl/arrays-leave-the-rest/read-back /call=array#3fc15b /call=range#525776
opengl/arrays-leave-the-rest/same-values-in-other-slots /kind=viewport/call=array#b0717a /kind=viewport/call=indexed#bea4f9 /kind=scissor/call=array#6e0962 /kind=scissor/call=indexed#342733
opengl/enable-for-each-slot/switches-one /to=on/slot=0#0b9397 /to=on/slot=1#14127f /to=on/slot=8#68d701 /to=on/slot=15#b207fc /to=off/slot=0#b40400 /to=off/slot=1#097c2e /to=off/slot=8#571648 /to=off/slot=15#ce6aaa
opengl/enable-for-each-slot/each-on-its-own /rects=before#3b516a /rects=after#4deeb4
opengl/enable-for-each-slot/plain-call-switches-all /to=on/first=same#28233d /to=on/first=other#808868 /to=off/first=same#a9d106 /to=off/first=other#291c51
opengl/enable-for-each-slot/no-index-takes-the-first /first=on#e97c4d /first=off#91db06
opengl/enable-for-each-slot/rectangle-set-while-off #0c26f3
opengl/enable-for-each-slot/singular-calls-switch-nothing #b0b9ab
opengl/enable-for-each-slot/read-back /first=on#7534e6 /first=off#d83963
opengl/enable-for-each-slot/setting-a-rectangle-switches-nothing /call=array#37c888 /call=range#87a7ee /call=indexed#c88013
opengl/scissored-clear/color-obeys-the-scissor /rect=inside#a7eeeb /rect=one-pixel#63620b /rect=all-but-the-left#7bcfac /rect=all-but-the-top#c7b096 /rect=all-but-the-right#5e0755 /rect=all-but-the-bottom#99b9e7 /rect=target-size-moved-on#b3299c /rect=target-size-moved-back#bf1bcc /rect=larger-than-the-target#031f37 /rect=no-width#a0ad0e /rect=no-height#840e83 /rect=zeros#92ef99 /rect=before-the-target#9fc6de /rect=beyond-the-target#7c7e89
opengl/scissored-clear/color-ignores-the-viewport /viewport=small/scissor=on#ac0f60 /viewport=small/scissor=off#6dfc15 /viewport=empty/scissor=on#7339d5 /viewport=empty/scissor=off#5b8eb4 /viewport=off-target/scissor=on#1589fd /viewport=off-target/scissor=off#e5892e
opengl/scissored-clear/color-follows-the-switch /to=on#2b4cbd /to=off#fbb3de
opengl/scissored-clear/color-several-in-a-row /first=whole#65495b /first=cut#13a8a5
opengl/scissored-clear/color-keeps-the-state /state=used/scissor=on#62ea38 /state=used/scissor=off#b04fee /state=pending/scissor=on#199482 /state=pending/scissor=off#01d194
opengl/scissored-clear/color-on-a-large-target /rect=small#0db4d4 /rect=nearly-all#88632b
opengl/scissored-clear/color-takes-slot-0 /first=small#82065c /first=whole#8ce7fe
opengl/scissored-clear/color-takes-the-switch-of-slot-0 /first=on#d724c7 /first=off#48a9ee
opengl/scissored-clear/color-keeps-each-switch /first=on#b4a63e /first=off#ad4c8b
opengl/scissored-clear/depth-obeys-the-scissor /rect=inside#f87b83 /rect=one-pixel#155dab /rect=all-but-the-left#33ec95 /rect=all-but-the-top#645e5a /rect=all-but-the-right#0dd7f8 /rect=all-but-the-bottom#9c1557 /rect=target-size-moved-on#b9548d /rect=target-size-moved-back#f881fa /rect=larger-than-the-target#6e0a64 /rect=no-width#522022 /rect=no-height#445aad /rect=zeros#41fe26 /rect=before-the-target#fbe8e4 /rect=beyond-the-target#8b0373
opengl/scissored-clear/depth-ignores-the-viewport /viewport=small/scissor=on#4c093e /viewport=small/scissor=off#d92dc5 /viewport=empty/scissor=on#ce470f /viewport=empty/scissor=off#f9f306 /viewport=off-target/scissor=on#aed3b7 /viewport=off-target/scissor=off#3f5dc7
opengl/scissored-clear/depth-follows-the-switch /to=on#d557c0 /to=off#b13670
opengl/scissored-clear/depth-several-in-a-row /first=whole#270b33 /first=cut#fb149b
opengl/scissored-clear/depth-keeps-the-state /state=used/scissor=on#489afb /state=used/scissor=off#139c2e /state=pending/scissor=on#298db4 /state=pending/scissor=off#809521
opengl/scissored-clear/depth-on-a-large-target /rect=small#2efd70 /rect=nearly-all#2436ba
opengl/scissored-clear/depth-takes-slot-0 /first=small#be63a7 /first=whole#3e51b2
opengl/scissored-clear/depth-takes-the-switch-of-slot-0 /first=on#4858b7 /first=off#6c3a35
opengl/scissored-clear/depth-keeps-each-switch /first=on#c8beb7 /first=off#dde915
opengl/scissored-clear/multisampled /after=draw#78453d /after=clear-and-draw#458ccb
opengl/scissored-clear/depth-ignores-the-range /scissor=on/depth=0#62456c /scissor=on/depth=0.875#6f14ef /scissor=off/depth=0#128456 /scissor=off/depth=0.875#19fae2
opengl/scissored-clear/color-and-depth-in-different-rectangles /first=color#299923 /first=depth#d98c10
opengl/scissored-clear/keeps-the-depth-clamp /of=color/clamp=on#b6a33b /of=color/clamp=off#65690d /of=depth/clamp=on#3a167e /of=depth/clamp=off#09f818
opengl/scissored-blit/blit-obeys-the-scissor /rect=inside#acdc51 /rect=one-pixel#4817de /rect=all-but-the-left#4a928a /rect=all-but-the-top#c73cf5 /rect=all-but-the-right#23e8d9 /rect=all-but-the-bottom#07bb12 /rect=target-size-moved-on#72a9da /rect=target-size-moved-back#5c80a4 /rect=larger-than-the-target#1e7737 /rect=no-width#285270 /rect=no-height#8914e1 /rect=zeros#519e46 /rect=before-the-target#46b75e /rect=beyond-the-target#015aa0
opengl/scissored-blit/blit-ignores-the-viewport /viewport=small/scissor=on#7571d4 /viewport=small/scissor=off#a15170 /viewport=empty/scissor=on#7f3603 /viewport=empty/scissor=off#acd603 /viewport=off-target/scissor=on#55e456 /viewport=off-target/scissor=off#d5d13f
opengl/scissored-blit/blit-follows-the-switch /to=on#cda032 /to=off#70df21
opengl/scissored-blit/blit-several-in-a-row /first=whole#dbebc7 /first=cut#055856
opengl/scissored-blit/blit-keeps-the-state /state=used/scissor=on#854e45 /state=used/scissor=off#19cacf /state=pending/scissor=on#40b04b /state=pending/scissor=off#d61b1f
opengl/scissored-blit/blit-on-a-large-target /rect=small#f88c2e /rect=nearly-all#65c3cb
opengl/scissored-blit/blit-takes-slot-0 /first=small#6adcf2 /first=whole#251963
opengl/scissored-blit/blit-takes-the-switch-of-slot-0 /first=on#298416 /first=off#1de427
opengl/scissored-blit/blit-keeps-each-switch /first=on#0f1392 /first=off#7563bb
opengl/scissored-blit/resolve-obeys-the-scissor /rect=inside#28146a /rect=one-pixel#e02408 /rect=all-but-the-left#5c2e1b /rect=all-but-the-top#5f6071 /rect=all-but-the-right#22fdf3 /rect=all-but-the-bottom#69d2b0 /rect=target-size-moved-on#ca19cd /rect=target-size-moved-back#38839b /rect=larger-than-the-target#a3ab3c /rect=no-width#1364e0 /rect=no-height#21268c /rect=zeros#dd4647 /rect=before-the-target#e814ed /rect=beyond-the-target#4ae475
opengl/scissored-blit/resolve-ignores-the-viewport /viewport=small/scissor=on#ac9bf1 /viewport=small/scissor=off#d13fec /viewport=empty/scissor=on#ca18ee /viewport=empty/scissor=off#d2d0cd /viewport=off-target/scissor=on#381e73 /viewport=off-target/scissor=off#5da21b
opengl/scissored-blit/resolve-follows-the-switch /to=on#7cb750 /to=off#b5f5a4
opengl/scissored-blit/resolve-several-in-a-row /first=whole#25d7ed /first=cut#d6af76
opengl/scissored-blit/resolve-keeps-the-state /state=used/scissor=on#a74751 /state=used/scissor=off#96c288 /state=pending/scissor=on#d91ade /state=pending/scissor=off#9b5356
opengl/scissored-blit/resolve-on-a-large-target /rect=small#817fcf /rect=nearly-all#0785a6
opengl/scissored-blit/resolve-takes-slot-0 /first=small#112b7b /first=whole#5089f9
opengl/scissored-blit/resolve-takes-the-switch-of-slot-0 /first=on#cc56e2 /first=off#4862e1
opengl/scissored-blit/resolve-keeps-each-switch /first=on#a087b3 /first=off#35c334
opengl/scissored-blit/to-a-rectangle /to=across#8dafd0 /to=within#ac0973 /to=unstretched#4b3ecc /to=apart#64a7e1
opengl/errors-change-nothing/negative-size /kind=viewport/size=width/state=used#0a802a /kind=viewport/size=width/state=pending#212875 /kind=viewport/size=height/state=used#809a69 /kind=viewport/size=height/state=pending#49dccd /kind=viewport/size=both/state=used#ac2d86 /kind=viewport/size=both/state=pending#62b722 /kind=viewport/size=lowest-width/state=used#462d91 /kind=viewport/size=lowest-width/state=pending#cabd3b /kind=viewport/size=beside-a-zero/state=used#23a760 /kind=viewport/size=beside-a-zero/state=pending#04804b /kind=scissor/size=width/state=used#2b7244 /kind=scissor/size=width/state=pending#a24f01 /kind=scissor/size=height/state=used#febad4 /kind=scissor/size=height/state=pending#190d15 /kind=scissor/size=both/state=used#91c0d0 /kind=scissor/size=both/state=pending#46773f /kind=scissor/size=lowest-width/state=used#75ac59 /kind=scissor/size=lowest-width/state=pending#317b3e /kind=scissor/size=beside-a-zero/state=used#a8088a /kind=scissor/size=beside-a-zero/state=pending#f5c933
opengl/errors-change-nothing/pending-value-stays /kind=viewport#a7cab0 /kind=scissor#563241
opengl/errors-change-nothing/initial-state-stays /kind=viewport#bb7369 /kind=scissor#29be40
opengl/errors-change-nothing/later-calls-work /kind=viewport/then=same-kind#59fb04 /kind=viewport/then=other-kind#a72dce /kind=scissor/then=same-kind#90b0ca /kind=scissor/then=other-kind#fa09d6
opengl/errors-change-nothing/rectangle-refused-while-off #de513e
opengl/errors-change-nothing/clear-keeps-the-old-rectangle #3ca72f
opengl/errors-change-nothing/depth-range-is-still-set #8acd55
opengl/errors-change-nothing/read-back /kind=viewport/read=at-once#5eec29 /kind=viewport/read=after-other-calls#c38965 /kind=scissor/read=at-once#141390 /kind=scissor/read=after-other-calls#8a102a
opengl/errors-change-nothing/zero-size-is-no-error #c4f99a
opengl/errors-change-nothing/singular-call-keeps-every-slot /kind=viewport#61d385 /kind=scissor#44b2e8
opengl/errors-change-nothing/one-negative-element /kind=viewport/size=width/at=0#bd4079 /kind=viewport/size=width/at=2#d15776 /kind=viewport/size=width/at=4#c9772f /kind=viewport/size=height/at=0#0c687f /kind=viewport/size=height/at=2#60499b /kind=viewport/size=height/at=4#8e85b4 /kind=scissor/size=width/at=0#c60d0a /kind=scissor/size=width/at=2#c0fc20 /kind=scissor/size=width/at=4#fbb8da /kind=scissor/size=height/at=0#c3bbba /kind=scissor/size=height/at=2#07be2f /kind=scissor/size=height/at=4#2832ef
opengl/errors-change-nothing/negative-fraction #292ba9
opengl/errors-change-nothing/negative-in-a-range /kind=viewport/call=array#f98289 /kind=viewport/call=indexed#9155e6 /kind=scissor/call=array#c61091 /kind=scissor/call=indexed#515db7
opengl/errors-change-nothing/far-too-many /kind=viewport#b3408a /kind=scissor#696b89
opengl/errors-change-nothing/one-too-many /kind=viewport#02c634 /kind=scissor#13d1b6
opengl/errors-change-nothing/too-many-depth-ranges #c43d4c
opengl/errors-change-nothing/range-past-the-end /kind=viewport/range=across#e9cf6b /kind=viewport/range=indexed#77958e /kind=viewport/range=empty#25a091 /kind=viewport/range=wraps-32-bits#37b96b /kind=scissor/range=across#d8d902 /kind=scissor/range=indexed#4d8144 /kind=scissor/range=empty#76ce52 /kind=scissor/range=wraps-32-bits#6ddb1e
opengl/errors-change-nothing/switch-of-no-slot /to=on/slot=next#8d129f /to=on/slot=far#c872e6 /to=off/slot=next#0fc881 /to=off/slot=far#ca8cba
opengl/errors-change-nothing/array-read-back /kind=viewport#7bbcfd /kind=scissor#8ee5d5
opengl/clamped-to-limits/largest-size /axis=x/call=singular#aba11d /axis=x/call=array#acdeaf /axis=y/call=singular#e7a430 /axis=y/call=array#eb4be5
opengl/clamped-to-limits/size-past-16-bits /axis=x/call=singular#760d9a /axis=x/call=array#01f405 /axis=y/call=singular#7416ec /axis=y/call=array#e4f306
opengl/clamped-to-limits/size /axis=x/size=at-the-limit/call=singular#73debb /axis=x/size=at-the-limit/call=array#2d81b9 /axis=x/size=one-more/call=singular#441fa7 /axis=x/size=one-more/call=array#15f678 /axis=x/size=double/call=singular#321a9d /axis=x/size=double/call=array#9658ac /axis=y/size=at-the-limit/call=singular#ef7154 /axis=y/size=at-the-limit/call=array#a0b425 /axis=y/size=one-more/call=singular#311020 /axis=y/size=one-more/call=array#abfa12 /axis=y/size=double/call=singular#6dcddb /axis=y/size=double/call=array#d37837
opengl/clamped-to-limits/size-read-back /axis=x/size=one-more/call=singular#4d93b0 /axis=x/size=one-more/call=array#2d47d9 /axis=x/size=largest/call=singular#c7e47f /axis=x/size=largest/call=array#ba8f1c /axis=y/size=one-more/call=singular#67db59 /axis=y/size=one-more/call=array#170b66 /axis=y/size=largest/call=singular#25a202 /axis=y/size=largest/call=array#290214
opengl/clamped-to-limits/other-slots-are-set /beyond=size#66a76b /beyond=origin#1a8389
opengl/clamped-to-limits/far-origin /axis=x/origin=highest#031ec2 /axis=x/origin=lowest#f9ef42 /axis=x/origin=wraps-high#2d93d9 /axis=x/origin=wraps-low#a00bcb /axis=y/origin=highest#ff482e /axis=y/origin=lowest#4e1980 /axis=y/origin=wraps-high#980333 /axis=y/origin=wraps-low#ef3448
opengl/clamped-to-limits/origin-read-back /axis=x/end=low/call=singular#bdb913 /axis=x/end=low/call=array#ec14b8 /axis=x/end=high/call=singular#58a286 /axis=x/end=high/call=array#bec39f /axis=y/end=low/call=singular#7aa677 /axis=y/end=low/call=array#14d88e /axis=y/end=high/call=singular#e12c10 /axis=y/end=high/call=array#08b722
opengl/clamped-to-limits/depth-range /range=near-below/call=singular#91ad84 /range=near-below/call=array#7fed17 /range=far-above/call=singular#b01689 /range=far-above/call=array#355d09 /range=both-outside/call=singular#845d0b /range=both-outside/call=array#4117ef /range=both-below/call=singular#f0735b /range=both-below/call=array#044d7a /range=both-above/call=singular#68df23 /range=both-above/call=array#163ffc /range=reversed/call=singular#ab40bc /range=reversed/call=array#e59c69
opengl/clamped-to-limits/depth-range-does-not-refuse-the-viewport /call=singular#7cb715 /call=array#fa6105
opengl/clamped-to-limits/depth-range-read-back /call=singular#b311a7 /call=array#378df5
opengl/huge-scissor/cuts /what=draw/axis=x/span=ends-at-the-highest#62d8ab /what=draw/axis=x/span=ends-one-past-it#d18dc2 /what=draw/axis=x/span=ends-well-past-it#721580 /what=draw/axis=x/span=starts-at-the-highest#eff199 /what=draw/axis=x/span=both-highest#635ba0 /what=draw/axis=x/span=ends-past-16-bits#e324e4 /what=draw/axis=x/span=starts-past-16-bits#965447 /what=draw/axis=x/span=from-the-lowest#ee883a /what=draw/axis=x/span=from-far-back-to-the-target#066749 /what=draw/axis=x/span=from-past-16-bits-to-the-target#664bfb /what=draw/axis=y/span=ends-at-the-highest#b369bb /what=draw/axis=y/span=ends-one-past-it#d7263d /what=draw/axis=y/span=ends-well-past-it#3b5aa1 /what=draw/axis=y/span=starts-at-the-highest#8b2548 /what=draw/axis=y/span=both-highest#465d43 /what=draw/axis=y/span=ends-past-16-bits#5ed49e /what=draw/axis=y/span=starts-past-16-bits#aec74c /what=draw/axis=y/span=from-the-lowest#4cf538 /what=draw/axis=y/span=from-far-back-to-the-target#c9c12f /what=draw/axis=y/span=from-past-16-bits-to-the-target#5913cb /what=clear/axis=x/span=ends-at-the-highest#2be103 /what=clear/axis=x/span=ends-one-past-it#f29d22 /what=clear/axis=x/span=ends-well-past-it#42e34c /what=clear/axis=x/span=starts-at-the-highest#1bfc9c /what=clear/axis=x/span=both-highest#869f7e /what=clear/axis=x/span=ends-past-16-bits#e78571 /what=clear/axis=x/span=starts-past-16-bits#4e2d7d /what=clear/axis=x/span=from-the-lowest#132eff /what=clear/axis=x/span=from-far-back-to-the-target#624679 /what=clear/axis=x/span=from-past-16-bits-to-the-target#5ef531 /what=clear/axis=y/span=ends-at-the-highest#edbd1f /what=clear/axis=y/span=ends-one-past-it#e74156 /what=clear/axis=y/span=ends-well-past-it#9f5e15 /what=clear/axis=y/span=starts-at-the-highest#58ae08 /what=clear/axis=y/span=both-highest#b6861e /what=clear/axis=y/span=ends-past-16-bits#0f1ad9 /what=clear/axis=y/span=starts-past-16-bits#680476 /what=clear/axis=y/span=from-the-lowest#a51f02 /what=clear/axis=y/span=from-far-back-to-the-target#a8d1c9 /what=clear/axis=y/span=from-past-16-bits-to-the-target#bef3b6
opengl/huge-scissor/both-axes /what=draw#0a87a4 /what=clear#db36ee /what=depth-clear#98d131 /what=blit#6d2644 /what=resolve#7b034e
opengl/huge-scissor/in-an-array /axis=x/span=ends-well-past-it#7abbdb /axis=x/span=from-far-back-to-the-target#bd0e8c /axis=y/span=ends-well-past-it#fdb823 /axis=y/span=from-far-back-to-the-target#c2f9b9
opengl/huge-scissor/read-back /axis=x#0e08f8 /axis=y#cff298
opengl/clip-control/mirrors-within-the-viewport /scissor=on/set=before#0b3497 /scissor=on/set=after#09b237 /scissor=off/set=before#2c30cf /scissor=off/set=after#de346d
opengl/clip-control/mirrors-the-initial-viewport #be8f24
opengl/clip-control/changes-between-draws /first=lower-left#745b87 /first=upper-left#3d36d8
opengl/clip-control/mirrors-every-slot #ef8c02
opengl/clip-control/moves-no-fill /fill=clear#4ba722 /fill=depth-clear#26f12d /fill=blit#898e72 /fill=resolve#777b3d
opengl/clip-control/moves-no-position #d1f5e4
opengl/clip-control/outlives-the-target #4f3745
opengl/clip-control/clips-z /origin=lower-left/depth=negative-one-to-one#0f43dc /origin=lower-left/depth=zero-to-one#ba8a93 /origin=upper-left/depth=negative-one-to-one#8c15b5 /origin=upper-left/depth=zero-to-one#3df26b
opengl/clip-control/maps-z /depth=negative-one-to-one/range=before#0fea65 /depth=negative-one-to-one/range=after#fc2df5 /depth=zero-to-one/range=before#346b11 /depth=zero-to-one/range=after#5cf00a
opengl/clip-control/clamps-z #dd0c41
opengl/clip-control/read-back #967952
opengl/clip-control/initial-convention #9f17d1
opengl/clip-control/mode-outlives /event=clear#26b78a /event=binding#12edd1 /event=attaching#45a3f2
opengl/clip-control/mode-in-every-slot /shown=clipping#1be0e3 /shown=depth#c5b801
opengl/clip-control/mirrors-a-viewport-off-the-target /y=-10#4138b7 /y=26#732f24
opengl/state-outlives-attachment/every-slot /to=taller/state=used#3e2b43 /to=taller/state=pending#2bd458 /to=larger/state=used#2121fc /to=larger/state=pending#4f092d /to=smaller/state=used#0b015b /to=smaller/state=pending#158275
opengl/state-outlives-attachment/initial-state /by=binding/to=taller/shown=viewport#2fafd7 /by=binding/to=taller/shown=scissor#3b5544 /by=binding/to=larger/shown=viewport#6a4ebb /by=binding/to=larger/shown=scissor#5d5db9 /by=binding/to=smaller/shown=viewport#10bc86 /by=binding/to=smaller/shown=scissor#023de2 /by=attaching/to=taller/shown=viewport#518bf7 /by=attaching/to=taller/shown=scissor#75fe37 /by=attaching/to=larger/shown=viewport#57313d /by=attaching/to=larger/shown=scissor#93d619 /by=attaching/to=smaller/shown=viewport#406c37 /by=attaching/to=smaller/shown=scissor#927698
opengl/state-outlives-attachment/rectangle-that-is-off /by=binding/to=taller#5d47bd /by=binding/to=larger#1be0ed /by=binding/to=smaller#35c55a /by=attaching/to=taller#80b57b /by=attaching/to=larger#7312ac /by=attaching/to=smaller#567b22
opengl/state-outlives-attachment/test-off-covers-the-new-target /by=binding/first=draw#ea5464 /by=binding/first=clear#e14810 /by=attaching/first=draw#057483 /by=attaching/first=clear#ac6d5e
opengl/state-outlives-attachment/larger-than-the-first-target /by=binding/what=draw#28dcfd /by=binding/what=clear#fc8480 /by=attaching/what=draw#1f7c63 /by=attaching/what=clear#901c50
opengl/state-outlives-attachment/there-and-back /there=binding/back=binding#9a2169 /there=binding/back=attaching#c9decb /there=attaching/back=binding#01e8e4 /there=attaching/back=attaching#90ced0
opengl/state-outlives-attachment/switch-of-each-slot /by=binding#b57372 /by=attaching#742f99
opengl/state-outlives-attachment/read-back /by=binding#d09a14 /by=attaching#f2c69d
gles/single-slot/call-replaces-its-own /kind=viewport#a0801e /kind=scissor#20762b /kind=both#26ab35
gles/single-slot/call-keeps-the-other /kind=viewport#02114b /kind=scissor#e4bb6e
gles/default-state/scissor-test-is-off /rect=set#689078 /rect=unset#12d55d
gles/default-state/covers-the-target /target=wide#1b6a71 /target=tall#79fe4a
gles/default-state/only-one-is-set /kind=viewport#077c10 /kind=scissor#60d41e
gles/default-state/depth-range #6ae801
gles/default-state/after-another-scene /scene=1#55cab4 /scene=2#1598c0
gles/default-state/after-a-scene-of-core-calls /scene=1#4afe53 /scene=2#c372b7
gles/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#a5b821 /kind=viewport/scene=2#e42f5a /kind=scissor/scene=1#0ab319 /kind=scissor/scene=2#bae998
gles/viewport-transform/letter /viewport=whole/scissor=on#2536b2 /viewport=whole/scissor=off#599d08 /viewport=top-left/scissor=on#0536af /viewport=top-left/scissor=off#a285eb /viewport=bottom-right/scissor=on#a9748b /viewport=bottom-right/scissor=off#83976a /viewport=odd-origin/scissor=on#94689c /viewport=odd-origin/scissor=off#ce836e /viewport=tall/scissor=on#8f30bf /viewport=tall/scissor=off#6ce9c6 /viewport=full-width/scissor=on#262069 /viewport=full-width/scissor=off#81e3f3 /viewport=full-height/scissor=on#e917f2 /viewport=full-height/scissor=off#f029bc
gles/viewport-transform/odd-size #d7ad36
gles/viewport-transform/tiny /size=1x1#e3578a /size=1x7#907f87 /size=5x1#a538cc /size=3x5#4e4bda
gles/viewport-transform/divides-by-w /w=half#314a7a /w=four#d31d06 /w=mixed#cf5dca /w=extreme#81cf9c
gles/viewport-transform/target-size /target=61x37#6c5abc /target=19x53#6ca59b /target=257x18#ee0320
gles/viewport-transform/large-coordinates /axis=x/side=2048#16b023 /axis=x/side=4096#7d0ab3 /axis=y/side=2048#e3ca34 /axis=y/side=4096#c4fcf0
gles/viewport-transform/slanted-edges /winding=cw#1427de /winding=ccw#ce5821
gles/viewport-transform/whole-of-an-odd-target #86351d
gles/viewport-clip/across-an-edge /edge=left/scissor=on#93b7d8 /edge=left/scissor=off#c41208 /edge=top/scissor=on#e17425 /edge=top/scissor=off#3814aa /edge=right/scissor=on#d88b65 /edge=right/scissor=off#3f979f /edge=bottom/scissor=on#e21b18 /edge=bottom/scissor=off#9726d7
gles/viewport-clip/beyond-an-edge /edge=left#a218db /edge=top#fdf46c /edge=right#018e3c /edge=bottom#edbb37
gles/viewport-clip/far-vertices /times=64#3d285b /times=4096#6ab6cc
gles/viewport-clip/behind-the-eye #218d1d
gles/viewport-clip/through-the-eye-plane #fcf091
gles/viewport-clip/slanted-across-a-corner #f3275c
gles/viewport-off-target/partly /edge=left/scissor=on#c7d4ea /edge=left/scissor=off#eb1963 /edge=top/scissor=on#a1638c /edge=top/scissor=off#0a3551 /edge=right/scissor=on#3cfee8 /edge=right/scissor=off#34e327 /edge=bottom/scissor=on#be3844 /edge=bottom/scissor=off#9794af /edge=all/scissor=on#e56d55 /edge=all/scissor=off#6c4b32
gles/viewport-off-target/wholly /edge=left#fa3eed /edge=top#8609f8 /edge=right#93f3db /edge=bottom#ddc3cc /edge=far#b0ef7f
gles/viewport-off-target/much-larger-than-the-target /axis=x/size=2048#fb8d06 /axis=y/size=2048#e51fa0
gles/viewport-off-target/as-large-as-the-target /axis=x/by=-6#9e11cb /axis=x/by=6#2a0f50 /axis=y/by=-6#197040 /axis=y/by=6#5821a8
gles/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#0359b3 /axis=x/size=200#eb4de1 /axis=y/size=80#b999b1 /axis=y/size=200#a9d761
gles/empty-viewport/alone /viewport=no-width/scissor=on#108978 /viewport=no-width/scissor=off#d7d294 /viewport=no-height/scissor=on#015bda /viewport=no-height/scissor=off#e05005 /viewport=no-size/scissor=on#0b4c75 /viewport=no-size/scissor=off#b354d8 /viewport=zeros/scissor=on#2cceff /viewport=zeros/scissor=off#d45093
gles/empty-viewport/keeps-its-scissor #b156f7
gles/sub-pixel-precision/an-eighth-from-a-centre /axis=x/side=before#e98542 /axis=x/side=past#cf81a4 /axis=y/side=before#71a347 /axis=y/side=past#2721e9
gles/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#43e154 /edge=left/inset=1#70fcf6 /edge=left/inset=7#0a2669 /edge=top/inset=-1#3e3301 /edge=top/inset=1#2d4f20 /edge=top/inset=7#99b1c8 /edge=right/inset=-1#3e49f4 /edge=right/inset=1#114902 /edge=right/inset=7#9bf041 /edge=bottom/inset=-1#79e84c /edge=bottom/inset=1#d5bae9 /edge=bottom/inset=7#ea81a4
gles/scissor-test/edge-beside-the-target-edge /edge=left#6298cd /edge=top#e9b238 /edge=right#c2f5d4 /edge=bottom#5a5832
gles/scissor-test/thin /rect=top-left-pixel#78784c /rect=top-right-pixel#b3549a /rect=bottom-left-pixel#9a6241 /rect=bottom-right-pixel#a1d3d2 /rect=inner-pixel#f5068a /rect=row#ee4716 /rect=column#5df05c /rect=from-the-origin#705692
gles/scissor-test/moves-nothing #44811a
gles/scissor-test/apart-from-the-viewport /side=left#a5e1da /side=top#6681fc /side=right#41b175 /side=bottom#c7dae7
gles/scissor-test/back-to-the-whole-target #d745c8
gles/scissor-test/large-coordinates /axis=x/side=2048#e85077 /axis=x/side=4096#6085e3 /axis=y/side=2048#a5459b /axis=y/side=4096#4daf77
gles/scissor-test/discards-depth-too #7a97a9
gles/scissor-test/large-areas /target=640x480#a95531 /target=1920x1080#7524be
gles/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#4f482d /shape=triangle/viewport=part#a38008 /shape=triangle-from-below/viewport=whole#49fa9a /shape=triangle-from-below/viewport=part#87b5cb /shape=beyond-the-guard-band/viewport=whole#87f972 /shape=beyond-the-guard-band/viewport=part#c5ae47 /shape=quad/viewport=whole#fcd6e7 /shape=quad/viewport=part#86368b /shape=strip/viewport=whole#e23601 /shape=strip/viewport=part#67ced2
gles/scissor-test/around-tile-boundaries /tile=4#55a1ff /tile=8#5d5af0 /tile=16#2abef5 /tile=32#b92ac6 /tile=64#696cf0
gles/scissor-test/on-a-target-of-one-line /axis=x#2dd273 /axis=y#787cba
gles/scissor-test/on-a-tiny-target /size=4#d61c63 /size=8#242c59
gles/scissor-enable/on-off-on /off=drawn#2f160a /off=not-drawn#fd913a
gles/scissor-enable/set-and-drawn-while-off #6bf2eb
gles/scissor-enable/off-ignores-any-rectangles /rects=fewer#11cb08 /rects=empty#a1dfd8 /rects=off-target#101daf
gles/scissor-enable/off-follows-a-new-viewport #ac850e
gles/scissor-enable/apart-from-depth-clip #a6ce41
gles/scissor-enable/set-while-off-and-not-drawn /kind=viewport#7d35b2 /kind=scissor#e47349 /kind=both#7e384d
gles/scissor-enable/off-on-a-long-target /axis=x#dafb14 /axis=y#b92ae0
gles/empty-scissor/alone /rect=no-width#1834bd /rect=no-height#470da0 /rect=zeros#10d124 /rect=far-corner#9992e7
gles/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#50345e /rect=no-width/topology=line-list#34936a /rect=no-height/topology=point-list#bd442e /rect=no-height/topology=line-list#99d3b2 /rect=zeros/topology=point-list#0b62c3 /rect=zeros/topology=line-list#aafa63 /rect=far-corner/topology=point-list#0880fa /rect=far-corner/topology=line-list#00e7aa
gles/empty-scissor/along-the-first-row-or-column /axis=x#8e66be /axis=y#af03c3
gles/oversize-scissor/far-edge /axis=x/to=65#1d80c6 /axis=x/to=76#2ab8a2 /axis=x/to=276#b64171 /axis=x/to=16404#9ce0f3 /axis=x/to=32767#57c009 /axis=x/to=32788#c80022 /axis=x/to=65556#fbc8e5 /axis=x/to=16777236#bfb0b3 /axis=x/to=2147483647#7e5c1a /axis=y/to=65#50425f /axis=y/to=76#c511e4 /axis=y/to=276#cac49e /axis=y/to=16404#fd44b9 /axis=y/to=32767#e2487d /axis=y/to=32788#235622 /axis=y/to=65556#d956ff /axis=y/to=16777236#8fa82c /axis=y/to=2147483647#7f549b
gles/oversize-scissor/one-row-too-many #ea9f12
gles/oversize-scissor/both-edges /to=65536#3a1745 /to=2147483647#b6617c
gles/oversize-scissor/on-any-target /width=90#1bbf38 /width=20#561803 /width=70#d2f1dd
gles/oversize-scissor/wholly-beyond /axis=x/from=64#6e889d /axis=x/from=65540#438218 /axis=x/from=2147483631#b62bbf /axis=y/from=64#b94cd4 /axis=y/from=65540#b717f5 /axis=y/from=2147483631#9e1599
gles/oversize-scissor/as-large-as-the-target #cbbed6
gles/oversize-scissor/just-past-each-power-of-two /axis=x#b537fc /axis=y#7eec69
gles/negative-scissor/near-edge /axis=x/from=-1#d71ccb /axis=x/from=-8#918698 /axis=x/from=-32768#95e980 /axis=x/from=-32776#629c3b /axis=x/from=-65528#817f1e /axis=y/from=-1#f83b72 /axis=y/from=-8#fdffc0 /axis=y/from=-32768#77797e /axis=y/from=-32776#79e05b /axis=y/from=-65528#bd49cd
gles/negative-scissor/both-edges #f622bf
gles/negative-scissor/wholly-before /axis=x/to=0#8cb3d1 /axis=x/to=-4#d9609d /axis=y/to=0#7b1e48 /axis=y/to=-4#9c6347
gles/negative-scissor/as-large-as-the-target #029060
gles/negative-scissor/past-both-ends /axis=x/by=7#da6681 /axis=x/by=32767#fbf2db /axis=y/by=7#76aa10 /axis=y/by=32767#467443
gles/negative-scissor/cuts-points-at-its-far-edge /axis=x#5ef9a8 /axis=y#be1af9
gles/depth-range/maps-z /range=full#49d77c /range=middle#498ebc /range=near-half#952552 /range=far-half#d9a864 /range=narrow#5e854f /range=equal-ends#690f43 /range=both-zero#5e16f6 /range=both-one#118cbf
gles/depth-range/draws-without-a-depth-buffer /range=middle#2ee61c /range=equal-ends#642a9a /range=both-zero#470d4b /range=both-one#ea2c65
gles/depth-range/sloped /axis=x#b5203a /axis=y#ff798e
gles/depth-range/divides-by-w #e39dfd
gles/depth-range/keeps-every-bit /range=flat#600035 /range=wide#a8b435
gles/depth-clip/flat /range=full#0cdcd8 /range=middle#a4add7
gles/depth-clip/across-both-planes /scissor=on#ecb722 /scissor=off#82e9fe
gles/depth-clip/against-w-not-1 #539d8b
gles/depth-clip/on-in-a-new-pipeline /scissor-enable=true#22073b /scissor-enable=false#902555
gles/depth-clip/on-off-on #923acf
gles/depth-clip/off-keeps-the-other-planes #8dd4ec
gles/depth-clip/keeps-the-slope #031348
gles/depth-clip/off-through-the-eye-plane #a2e1f2
gles/depth-clip/in-a-range-of-one-depth #7fffca
gles/depth-clip/under-a-depth-from-the-shader #7c2d38
gles/depth-clamp/flat /range=full#83ab13 /range=middle#190779 /range=equal-ends#57495c
gles/depth-clamp/each-pixel-not-each-vertex #1adade
gles/depth-clamp/follows-a-new-range #cacf45
gles/depth-clamp/points-and-lines /depth=interpolated#f9cf41 /depth=from-the-shader#957c3e
gles/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#6ae38c /end=far#94ef31
gles/reversed-depth/is-accepted /call=singular#22c80f
gles/reversed-depth/maps-z /range=full#11ef7e /range=middle#a44d71
gles/reversed-depth/clamps /range=full#51478a /range=middle#638d70
gles/call-order/any-order /order=vsr#9ff24c /order=vrs#bd7617 /order=svr#3a11fa /order=srv#6063c0 /order=rvs#8ac948 /order=rsv#cf1f26
gles/call-order/last-call-wins /kind=viewport/last=new#c50c6e /kind=viewport/last=as-drawn-before#703693 /kind=scissor/last=new#d07468 /kind=scissor/last=as-drawn-before#27c6e0
gles/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#02114b /kind=scissor/slot=0#e4bb6e
gles/call-order/rectangle-equal-to-the-viewport #850887
gles/state-changes/one-viewport-value /field=x/slot=0#4e20c5 /field=y/slot=0#2612f9 /field=width/slot=0#a21cc8 /field=height/slot=0#7ebf63
gles/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#f9dfaf /edge=left/by=1/slot=0#5eb9e0 /edge=top/by=-1/slot=0#41ec11 /edge=top/by=1/slot=0#05b1c2 /edge=right/by=-1/slot=0#da24c1 /edge=right/by=1/slot=0#38647c /edge=bottom/by=-1/slot=0#7ff64f /edge=bottom/by=1/slot=0#46f562
gles/state-changes/same-size-elsewhere /kind=viewport/move=shifted#1e22b9 /kind=viewport/move=axes-swapped#2e8454 /kind=scissor/move=shifted#2e2b5e /kind=scissor/move=axes-swapped#c0ef42
gles/state-changes/one-depth-value /end=min/slot=0#ef48c4 /end=max/slot=0#79d06b
gles/state-changes/same-values-again /kind=viewport/times=1/draw=between#91d2be /kind=viewport/times=1/draw=after#76c068 /kind=viewport/times=2/draw=between#df9ed2 /kind=viewport/times=2/draw=after#c575f2 /kind=scissor/times=1/draw=between#6bfa90 /kind=scissor/times=1/draw=after#e58227 /kind=scissor/times=2/draw=between#8f45f5 /kind=scissor/times=2/draw=after#bf9067 /kind=both/times=1/draw=between#1dfefd /kind=both/times=1/draw=after#f1114a /kind=both/times=2/draw=between#f406f2 /kind=both/times=2/draw=after#0f6e63
gles/state-changes/there-and-back /kind=viewport#e19aac /kind=scissor#d0fa36
gles/state-changes/back-to-the-whole-target /kind=viewport#d92f0f /kind=scissor#d745c8
gles/state-changes/after-the-last-draw /kind=viewport#c5e0e1 /kind=scissor#3fe7d8 /kind=both#64e8b3
gles/state-changes/between-identical-draws /kind=viewport#e4bb9e /kind=scissor#cc80ec
gles/state-changes/before-a-draw-of-no-vertices #467c5d
gles/state-changes/before-a-draw-that-is-cut-away /kind=viewport#53c59b /kind=scissor#6c30d0
gles/state-changes/many-changes-between-draws /kind=viewport#b5e1f0 /kind=scissor#af5ff4
gles/state-changes/a-thousand-changes-and-draws #0d1deb
gles/state-changes/ten-thousand-commands #3802bf
gles/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#f206a7 /kind=viewport/other=strip#9f5689 /kind=viewport/other=index-buffer#d5062f /kind=scissor/other=point#f13f00 /kind=scissor/other=strip#21af1e /kind=scissor/other=index-buffer#b3f75f
gles/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#36b9e7 /change=viewport/other=scissor/at=between#43c8ef /change=viewport/other=switch/at=before#967f1d /change=viewport/other=switch/at=between#3408bd /change=scissor/other=viewport/at=before#dbcef6 /change=scissor/other=viewport/at=between#6d25e5 /change=scissor/other=switch/at=before#26e45e /change=scissor/other=switch/at=between#508b01 /change=switch/other=viewport/at=before#b81bd9 /change=switch/other=viewport/at=between#03221d /change=switch/other=scissor/at=before#4fdc59 /change=switch/other=scissor/at=between#0ca186
gles/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#86238b /kind=viewport/keeps=far-corner#f3d64a /kind=viewport/keeps=centre#1ac5bb /kind=scissor/keeps=near-corner#b52ef0 /kind=scissor/keeps=far-corner#54c789 /kind=scissor/keeps=centre#f02d7d
gles/state-changes/small-steps-of-depth /end=min#b71b1c /end=max#c5e103 /end=both#192500
gles/state-persists/across /event=same-pipeline/state=used#a3f981 /event=same-pipeline/state=pending#6f8a85 /event=other-pipeline-and-back/state=used#612e62 /event=other-pipeline-and-back/state=pending#c5d106 /event=depth-clip-off/state=used#6ff323 /event=depth-clip-off/state=pending#4ba0b9 /event=clipped-draw/state=used#67f150 /event=clipped-draw/state=pending#62f4eb
gles/state-persists/across-many-draws #b1b905
gles/state-persists/depth-range-across-a-pipeline #0d18fe
gles/state-persists/through-a-huge-draw #a3e686
gles/state-persists/across-work-on-a-subresource /on=level/work=clear#3af1ca /on=level/work=copy#89451c /on=layer/work=clear#0405fd /on=layer/work=copy#60d56f
gles/clear-ignores-state/fills-the-target /state=small-viewport#e327f1 /state=empty-viewport#61ff12 /state=scissor-test-off#c22112 /state=defaults#bab7c4
gles/clear-ignores-state/keeps-the-first-slot #790038
gles/clear-ignores-state/same-values-after-it /kind=viewport#2196f1 /kind=scissor#ffdbf7 /kind=both#c65f67
gles/clear-ignores-state/keeps-the-depth-state #731d11
gles/clear-ignores-state/each-time /then=draw#82ef5d
gles/clear-ignores-state/as-the-last-call #947b4e
gles/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#52a661 /cut=by-its-shape/scissor=off#ce6907 /cut=by-the-scissor/scissor=on#b14c22
gles/clear-ignores-state/twice-in-a-row /state=used#840104 /state=pending#659c8e
gles/clear-ignores-state/the-same-under-another-rectangle /of=color#34dc99 /of=depth#8671ed
gles/clear-ignores-state/nearly-all-of-a-large-target #c21285
gles/target-change/state-stays /order=large-small-large/scissor=on#c09db8 /order=large-small-large/scissor=off#ac44b1 /order=small-large-small/scissor=on#43afd5 /order=small-large-small/scissor=off#99c603
gles/target-change/same-values-on-the-new-target #4614fa
gles/target-change/one-side-grows /axis=x#324482 /axis=y#273d76
gles/target-change/back-to-the-first-target /by=another#d308ab /by=itself#8389ed
gles/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#a349ee /beyond=viewport/state=pending#acdb01 /beyond=scissor/state=used#4d085f /beyond=scissor/state=pending#df60a2
gles/target-change/defaults-of-the-first-target-stay /to=smaller/scissor=on#a50419 /to=smaller/scissor=off#8542b1 /to=larger/scissor=on#287947 /to=larger/scissor=off#91f8cf
gles/target-change/rectangle-set-while-off /to=smaller/draw=between#3345f7 /to=smaller/draw=after#79a719 /to=larger/draw=between#7321af /to=larger/draw=after#147676
gles/target-change/set-on-another-target /kind=viewport#03aa19 /kind=scissor#deb903
gles/target-change/one-side-grows-under-the-rectangle /axis=x#2de728 /axis=y#e11f1e
gles/target-change/to-a-like-target /like=same-size/state=used#dbdfdd /like=same-size/state=pending#32a3da /like=same-width/state=used#3dcb81 /like=same-width/state=pending#ce1102 /like=same-height/state=used#9a91f6 /like=same-height/state=pending#41de7d /like=transposed/state=used#9ac5ac /like=transposed/state=pending#5e72a0
gles/target-change/same-target-with-a-call-pending /kind=viewport#ceaf6d /kind=scissor#84f9c9
gles/target-change/each-target-with-its-own-values /kind=viewport#c40b11 /kind=scissor#fd9e46
gles/target-change/through-many-changes #afc964
gles/target-change/from-a-small-level /to=0#06f21d /to=1#24aeb3
gles/target-change/position-on-the-new-target #cf2243
gles/combined-rules/random-walk /seed=1#507749 /seed=2#201fa4 /seed=3#5a2ad2 /seed=4#4ed588 /seed=5#58bd18 /seed=6#d382cc /seed=7#258916 /seed=8#586627 /seed=9#da1eb4 /seed=10#a5477c /seed=11#ea10f0 /seed=12#534751 /seed=13#0bb099 /seed=14#51eb80 /seed=15#a14e4c /seed=16#da2a12 /seed=17#e8a866 /seed=18#36d930 /seed=19#4d20db /seed=20#362c01 /seed=21#93f577 /seed=22#7d1b50 /seed=23#597041 /seed=24#f6fb05
gles/combined-rules/random-walk-with-depth /seed=1#e9afcf /seed=2#b1f498 /seed=3#45db40 /seed=4#64bf49 /seed=5#66b16f /seed=6#9053c2 /seed=7#37bf63 /seed=8#05bdba
gles/combined-rules/sampler /setting=no-index#e1fb74 /setting=no-index-clamped#5f0311 /setting=no-index-unscissored#a8ce52 /setting=only-slot#51393e /setting=second-slot-unscissored#af0d03 /setting=middle-slot#64a7d8 /setting=last-slot#386fe8 /setting=last-slot-clamped#b6641c
gles/combined-rules/sampler-with /feature=multisample#068ca8 /feature=subresources#883e62 /feature=targets#a52f6f
gles/combined-rules/core /seed=1#5a5902 /seed=2#7af8d7 /seed=3#93b656 /seed=4#c054e3 /seed=5#44d7fb /seed=6#68cdc2 /seed=7#8f5451 /seed=8#2a325c /seed=9#84c307 /seed=10#c7b8b3 /seed=11#912fb8 /seed=12#5a48a5 /seed=13#bfab64 /seed=14#fa96b5 /seed=15#2f2734 /seed=16#6502a5 /seed=17#2cdbe8 /seed=18#4e5eaa /seed=19#41cddd /seed=20#f3a949 /seed=21#601dda /seed=22#272076 /seed=23#bdb8fa /seed=24#1482d0 /seed=25#10764a /seed=26#b8e52f /seed=27#471d50 /seed=28#adce68 /seed=29#3d649f /seed=30#3d33d5 /seed=31#9439c4 /seed=32#c335c8 /seed=33#7df2e4
gles/combined-rules/after-a-scene /seed=1/scene=1#b301ef /seed=1/scene=2#0fe9c8 /seed=2/scene=1#890025 /seed=2/scene=2#d8620c /seed=3/scene=1#cb9ca3 /seed=3/scene=2#185e98 /seed=4/scene=1#42585d /seed=4/scene=2#c65018 /seed=5/scene=1#1281d8 /seed=5/scene=2#eb120d /seed=6/scene=1#b15333 /seed=6/scene=2#25f1bb /seed=7/scene=1#6e92e6 /seed=7/scene=2#f43e12 /seed=8/scene=1#5e8e16 /seed=8/scene=2#ada743 /seed=9/scene=1#7f7972 /seed=9/scene=2#beb3d6 /seed=10/scene=1#ae2796 /seed=10/scene=2#521ec0 /seed=11/scene=1#6c835b /seed=11/scene=2#257569 /seed=12/scene=1#fa33eb /seed=12/scene=2#45a8c9 /seed=13/scene=1#cb0222 /seed=13/scene=2#d74ff9 /seed=14/scene=1#68548e /seed=14/scene=2#2396d8 /seed=15/scene=1#ac654e /seed=15/scene=2#bf087a /seed=16/scene=1#208a84 /seed=16/scene=2#f9501c
gles/combined-rules/with-depth /seed=1#160453 /seed=2#ee6100 /seed=3#e95dbb /seed=4#4882c5 /seed=5#c724cd /seed=6#18d180 /seed=7#f04dd9 /seed=8#9af1d0 /seed=9#e193be /seed=10#81fc4c
gles/combined-rules/with-strips /seed=1#d06276 /seed=2#870a23 /seed=3#f49473
gles/combined-rules/with-points-lines /seed=1#a4f7c4 /seed=2#2fb83d /seed=3#4e846c /seed=4#76d137
gles/combined-rules/with-indexed /seed=1#88f83a /seed=2#e49072 /seed=3#856f7e
gles/combined-rules/with-instanced /seed=1#eea523 /seed=2#88c5c5 /seed=3#26d232
gles/combined-rules/with-shade-position /seed=1#93bed7 /seed=2#9a23f4 /seed=3#6c8e1e
gles/combined-rules/with-targets /seed=1#4ef242 /seed=2#b6fcb7 /seed=3#f25815 /seed=4#97c06f /seed=5#784428 /seed=6#c1de89
gles/combined-rules/with-copies /seed=1#3c3145 /seed=2#3fdea5 /seed=3#fd4bd3 /seed=4#578ce0 /seed=5#bc85ee
gles/combined-rules/with-multisample /seed=1#e06589 /seed=2#8d549b /seed=3#4184fb
gles/combined-rules/with-subresources /seed=1#c96d92 /seed=2#07171a /seed=3#cbefe4
gles/combined-rules/with-resolves /seed=1#a899ae /seed=2#5003df /seed=3#5e45f9 /seed=4#b0d700 /seed=5#e1cc03
gles/combined-rules/with-mipmaps /seed=1#706d50 /seed=2#ffe6ea /seed=3#8a219c /seed=4#626b6d /seed=5#a1d0d5
gles/combined-rules/with-shader-depth /seed=1#42f94e /seed=2#76fc55 /seed=3#807886
gles/combined-rules/with-depth-clears /seed=1#557a0a /seed=2#b2c4c1 /seed=3#df7353 /seed=4#d250a3
gles/combined-rules/many-features /seed=1#05c7c6 /seed=2#c1433f /seed=3#69d629 /seed=4#8244fd /seed=5#605997 /seed=6#e59ddd /seed=7#da2a85 /seed=8#c93e1b /seed=9#9e6987 /seed=10#cf5ce5 /seed=11#6fdfeb /seed=12#952381 /seed=13#7a6e98 /seed=14#33d912 /seed=15#b38ec1 /seed=16#0ecbd5 /seed=17#1d8a4b /seed=18#f30854 /seed=19#5ef62b
gles/combined-rules/with-blits /seed=1#ba91c9 /seed=2#429b52 /seed=3#00a70f /seed=4#efd271 /seed=5#14b65e
gles/combined-rules/with-clip-control /seed=1#aa91b9 /seed=2#48debe /seed=3#f531b4 /seed=4#2d127a /seed=5#828df2
gles/combined-rules/with-attachments /seed=1#aeba3d /seed=2#13e254 /seed=3#078a85 /seed=4#4ec91c /seed=5#f414ec
gles/combined-rules/with-depth-clamp /seed=1#041b38 /seed=2#31ee9b /seed=3#6f1363 /seed=4#31a4d1
gles/strips/cut-like-a-list #9b9e13
gles/strips/right-way-up #b61776
gles/points-lines/points-at-the-edges /of=viewport#a36304 /of=scissor#abf71e
gles/points-lines/line-across-the-scissor /axis=x#da48a0 /axis=y#910f40
gles/points-lines/lines-along-the-edges /axis=x#c40302 /axis=y#a5948a
gles/points-lines/clipped-by-depth /z=-0.5#df0ec3 /z=1.5#541ca0
gles/points-lines/lines-beside-the-scissor /axis=x#e44467 /axis=y#186370
gles/multisample/edges-in-pixels /of=viewport#dc636a /of=scissor#884dbd
gles/multisample/one-pixel-scissor #a9d169
gles/multisample/resolve-ignores-the-scissor #5d17e7
gles/multisample/clear-obeys-the-scissor #69646a
gles/state-readback/the-defaults #7ccc15
gles/state-readback/each-slot /scissor=on/state=used#977f57 /scissor=on/state=pending#ed3126 /scissor=off/state=used#57f23a /scissor=off/state=pending#5ce78b
gles/state-readback/not-as-they-were-cut /place=off-target#88f90d /place=empty#b217e5 /place=zeros#93f705
gles/state-readback/after-other-work /work=clear#e7f96a /work=target#0ec46a
gles/state-readback/leaves-a-call-pending /kind=viewport#6b317d /kind=scissor#a9bb0a
gles/state-readback/error-outlasts-other-work /work=draw#3a9b6e /work=clear#95e514 /work=copy#15bd23 /work=blit#225c7b /work=resolve#c9f4ff /work=mipmap#6e9120
gles/shader-depth/is-not-mapped-to-the-range #3adf87
gles/shader-depth/is-clamped-to-0-and-1-with-clipping-on #942892
gles/shader-depth/is-clamped-with-clipping-off #3d4d47
gles/shader-depth/is-clamped-to-the-full-range /clipping=off#0f123d
gles/shader-depth/is-clamped-to-a-reversed-range #42dead
gles/shader-depth/is-clamped-to-a-flat-range #fab66e
gles/shader-depth/follows-a-change-of-range /clipping=off#4c80fd
gles/shader-depth/the-vertices-are-still-clipped #924204
gles/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#4ba036 /viewport=first-half/scissor=off#c78280 /viewport=second-half/scissor=on#e195cb /viewport=second-half/scissor=off#7ed6a9 /viewport=inside/scissor=on#b21124 /viewport=inside/scissor=off#666a6e
gles/shaded-position/after-the-viewport-moves #674331
gles/shaded-position/viewport-off-the-target #936541
gles/shaded-position/on-a-taller-target #ea260a
gles/draw-kinds/as-the-first-draw /via=indexed/scissor=on#1debe7 /via=indexed/scissor=off#64160d /via=instanced/scissor=on#def7b4 /via=instanced/scissor=off#bf9e05
gles/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#3404cc /via=indexed/kind=viewport/order=after-a-plain-draw#4cd0db /via=indexed/kind=viewport/order=before-a-plain-draw#e65387 /via=indexed/kind=scissor/order=after-its-own-kind#ffd74a /via=indexed/kind=scissor/order=after-a-plain-draw#6ca261 /via=indexed/kind=scissor/order=before-a-plain-draw#d25889 /via=instanced/kind=viewport/order=after-its-own-kind#fdd418 /via=instanced/kind=viewport/order=after-a-plain-draw#56a498 /via=instanced/kind=viewport/order=before-a-plain-draw#eeb2cf /via=instanced/kind=scissor/order=after-its-own-kind#aa6c2d /via=instanced/kind=scissor/order=after-a-plain-draw#6bfd6e /via=instanced/kind=scissor/order=before-a-plain-draw#5cac51
gles/draw-kinds/leaves-the-state /via=indexed#93c15a /via=instanced#afd7a6
gles/draw-kinds/after-the-test-is-switched /via=indexed#1feeab /via=instanced#7bee69
gles/draw-kinds/empty-scissor /via=indexed#23ad0d /via=instanced#a48084
gles/draw-kinds/depth-range-and-clip /via=indexed#242a3a /via=instanced#f0d986
gles/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#e554e0 /part=level-1/scissor=off#6c15cb /part=level-3/scissor=on#63e02e /part=level-3/scissor=off#bc2f02 /part=layer-2/scissor=on#0bdf21 /part=layer-2/scissor=off#c27e2d /part=level-2-layer-1/scissor=on#097fa1 /part=level-2-layer-1/scissor=off#f425a0
gles/subresource-target/reaches-its-far-corner /part=level-1#5f9a79 /part=level-3#b0a8e5 /part=layer-2#65bdb3 /part=level-2-layer-1#843374
gles/subresource-target/defaults-cover-the-level /part=level-1#a5cadc /part=level-3#1c0143 /part=layer-2#5df77e /part=level-2-layer-1#569865
gles/subresource-target/state-beyond-the-level /kind=viewport#72dfe6 /kind=scissor#b8ec7e
gles/subresource-target/position-is-in-its-own-pixels /part=level-1#6aa18e /part=level-3#dd5004 /part=layer-2#aa6fe7 /part=level-2-layer-1#2041a5
gles/subresource-target/clear /part=level-1#6e2b68 /part=level-3#768c7a /part=layer-2#71d6af /part=level-2-layer-1#4037a8
gles/subresource-target/scissored-clear /part=level-1#e21267 /part=level-3#90fd32 /part=layer-2#32b346 /part=level-2-layer-1#0c6846
gles/subresource-target/scissor-outlasts-a-smaller-level #afb1d0
gles/subresource-target/between-levels /first=base#e626a2 /first=level#e06f57
gles/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#572632 /work=copy/scissor=on/state=pending#d50ed6 /work=copy/scissor=off/state=used#8e1d44 /work=copy/scissor=off/state=pending#904cef /work=partial-copy/scissor=on/state=used#1978b7 /work=partial-copy/scissor=on/state=pending#eb8393 /work=partial-copy/scissor=off/state=used#f879ce /work=partial-copy/scissor=off/state=pending#d4b09c /work=mipmap/scissor=on/state=used#c8a4ad /work=mipmap/scissor=on/state=pending#9fab3a /work=mipmap/scissor=off/state=used#1309b5 /work=mipmap/scissor=off/state=pending#e8b830
gles/transfer-ignores-state/under-an-empty-scissor /work=copy#c7e0b6 /work=partial-copy#2780c2 /work=mipmap#77761d
gles/transfer-ignores-state/under-an-empty-viewport /work=copy#30816b /work=partial-copy#f777c6 /work=mipmap#55dcae
gles/transfer-ignores-state/between-a-change-and-its-draw /work=copy#ee89fd /work=partial-copy#01c0fb /work=mipmap#319384
gles/transfer-ignores-state/before-any-state /work=copy#124b05 /work=partial-copy#5031ce /work=mipmap#2aa332
gles/transfer-ignores-state/then-the-same-values /work=copy#0480b2 /work=partial-copy#4cefd1 /work=mipmap#6444a7
gles/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#55d5af /work=copy/kind=scissor#02522d /work=partial-copy/kind=viewport#829e39 /work=partial-copy/kind=scissor#054f0a /work=mipmap/kind=viewport#b91ae7 /work=mipmap/kind=scissor#0fa9e2
gles/transfer-ignores-state/twice /work=copy#9ac4b5 /work=partial-copy#bdc6ec /work=mipmap#50722c
gles/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#dfe342 /work=copy/depth=clamp#4f5ad1 /work=partial-copy/depth=clip#cbbe2c /work=partial-copy/depth=clamp#7c5781 /work=mipmap/depth=clip#0062ae /work=mipmap/depth=clamp#5bf9cc
gles/transfer-ignores-state/on-a-larger-target /work=copy#818636 /work=partial-copy#38774b /work=mipmap#6d301a
gles/scissored-clear/color-obeys-the-scissor /rect=inside#6ac0bb /rect=one-pixel#69325e /rect=all-but-the-left#873a83 /rect=all-but-the-top#a41a6c /rect=all-but-the-right#0bc46d /rect=all-but-the-bottom#7cc3a3 /rect=target-size-moved-on#481ef3 /rect=target-size-moved-back#248a9a /rect=larger-than-the-target#f8d958 /rect=no-width#2945b3 /rect=no-height#212588 /rect=zeros#a2e6c6 /rect=before-the-target#92de89 /rect=beyond-the-target#55a808
gles/scissored-clear/color-ignores-the-viewport /viewport=small/scissor=on#bdec41 /viewport=small/scissor=off#f2afa0 /viewport=empty/scissor=on#efa289 /viewport=empty/scissor=off#d0fb9a /viewport=off-target/scissor=on#1e779a /viewport=off-target/scissor=off#9b2d36
gles/scissored-clear/color-follows-the-switch /to=on#e5af85 /to=off#12f713
gles/scissored-clear/color-several-in-a-row /first=whole#873e8f /first=cut#5bb923
gles/scissored-clear/color-keeps-the-state /state=used/scissor=on#e6d9c9 /state=used/scissor=off#ec9e16 /state=pending/scissor=on#e4bc03 /state=pending/scissor=off#240f25
gles/scissored-clear/color-on-a-large-target /rect=small#e840a9 /rect=nearly-all#ccee80
gles/scissored-clear/depth-obeys-the-scissor /rect=inside#c1104e /rect=one-pixel#666f20 /rect=all-but-the-left#d41781 /rect=all-but-the-top#8d3e61 /rect=all-but-the-right#d5736e /rect=all-but-the-bottom#37ac62 /rect=target-size-moved-on#b98644 /rect=target-size-moved-back#25dce7 /rect=larger-than-the-target#229431 /rect=no-width#6648b5 /rect=no-height#194311 /rect=zeros#420158 /rect=before-the-target#cf7fbc /rect=beyond-the-target#6b96f4
gles/scissored-clear/depth-ignores-the-viewport /viewport=small/scissor=on#52e92d /viewport=small/scissor=off#750297 /viewport=empty/scissor=on#8f35cc /viewport=empty/scissor=off#033708 /viewport=off-target/scissor=on#7c9d75 /viewport=off-target/scissor=off#fa225b
gles/scissored-clear/depth-follows-the-switch /to=on#a87a26 /to=off#15e460
gles/scissored-clear/depth-several-in-a-row /first=whole#e7e93c /first=cut#65feea
gles/scissored-clear/depth-keeps-the-state /state=used/scissor=on#b0fe37 /state=used/scissor=off#5e4a0b /state=pending/scissor=on#ab3bad /state=pending/scissor=off#8d8917
gles/scissored-clear/depth-on-a-large-target /rect=small#201265 /rect=nearly-all#7a009e
gles/scissored-clear/multisampled /after=draw#a1c30e /after=clear-and-draw#b48725
gles/scissored-clear/depth-ignores-the-range /scissor=on/depth=0#aa7ab9 /scissor=on/depth=0.875#4b4316 /scissor=off/depth=0#39a111 /scissor=off/depth=0.875#fe1e23
gles/scissored-clear/color-and-depth-in-different-rectangles /first=color#739a16 /first=depth#bc9e76
gles/scissored-clear/keeps-the-depth-clamp /of=color/clamp=on#91b650 /of=color/clamp=off#6e6d1d /of=depth/clamp=on#6e473a /of=depth/clamp=off#3e5ac9
gles/scissored-blit/blit-obeys-the-scissor /rect=inside#bd3152 /rect=one-pixel#e975b7 /rect=all-but-the-left#ce5daf /rect=all-but-the-top#18ea4e /rect=all-but-the-right#1044e2 /rect=all-but-the-bottom#b8f5b3 /rect=target-size-moved-on#2e8258 /rect=target-size-moved-back#ebb6f7 /rect=larger-than-the-target#c6a0be /rect=no-width#704eea /rect=no-height#13b959 /rect=zeros#3684ed /rect=before-the-target#b195aa /rect=beyond-the-target#9f9740
gles/scissored-blit/blit-ignores-the-viewport /viewport=small/scissor=on#aa11c5 /viewport=small/scissor=off#394f15 /viewport=empty/scissor=on#3dcae2 /viewport=empty/scissor=off#2ffb68 /viewport=off-target/scissor=on#b3b29c /viewport=off-target/scissor=off#99c55a
gles/scissored-blit/blit-follows-the-switch /to=on#21740d /to=off#e4bc2d
gles/scissored-blit/blit-several-in-a-row /first=whole#9a7599 /first=cut#1cc8c0
gles/scissored-blit/blit-keeps-the-state /state=used/scissor=on#a85127 /state=used/scissor=off#fb3538 /state=pending/scissor=on#14a736 /state=pending/scissor=off#7677f9
gles/scissored-blit/blit-on-a-large-target /rect=small#7f3a96 /rect=nearly-all#066df5
gles/scissored-blit/resolve-obeys-the-scissor /rect=inside#4065ce /rect=one-pixel#70eedb /rect=all-but-the-left#ef0a0d /rect=all-but-the-top#8f2ac4 /rect=all-but-the-right#f0bae0 /rect=all-but-the-bottom#30839f /rect=target-size-moved-on#8396a4 /rect=target-size-moved-back#7b0c86 /rect=larger-than-the-target#516540 /rect=no-width#9e9ee8 /rect=no-height#158c9e /rect=zeros#afa597 /rect=before-the-target#423597 /rect=beyond-the-target#612649
gles/scissored-blit/resolve-ignores-the-viewport /viewport=small/scissor=on#fadb8a /viewport=small/scissor=off#84ac46 /viewport=empty/scissor=on#d1cb78 /viewport=empty/scissor=off#9ce7c6 /viewport=off-target/scissor=on#217467 /viewport=off-target/scissor=off#a660d4
gles/scissored-blit/resolve-follows-the-switch /to=on#3f5c0c /to=off#6795ff
gles/scissored-blit/resolve-several-in-a-row /first=whole#46a2a2 /first=cut#e20db6
gles/scissored-blit/resolve-keeps-the-state /state=used/scissor=on#97d755 /state=used/scissor=off#39546f /state=pending/scissor=on#299c0e /state=pending/scissor=off#bf434b
gles/scissored-blit/resolve-on-a-large-target /rect=small#7d076a /rect=nearly-all#5b7b62
gles/scissored-blit/to-a-rectangle /to=across#df6de1 /to=within#b18ec2 /to=unstretched#28fa53 /to=apart#842721
gles/errors-change-nothing/negative-size /kind=viewport/size=width/state=used#26fccc /kind=viewport/size=width/state=pending#29266a /kind=viewport/size=height/state=used#d8f8ae /kind=viewport/size=height/state=pending#5b44ab /kind=viewport/size=both/state=used#a397de /kind=viewport/size=both/state=pending#c1345e /kind=viewport/size=lowest-width/state=used#4e5e8c /kind=viewport/size=lowest-width/state=pending#bb6a62 /kind=viewport/size=beside-a-zero/state=used#edbed5 /kind=viewport/size=beside-a-zero/state=pending#f2043c /kind=scissor/size=width/state=used#0a8c13 /kind=scissor/size=width/state=pending#6294f9 /kind=scissor/size=height/state=used#4fd754 /kind=scissor/size=height/state=pending#40eeef /kind=scissor/size=both/state=used#9054d1 /kind=scissor/size=both/state=pending#fca8a8 /kind=scissor/size=lowest-width/state=used#7552c5 /kind=scissor/size=lowest-width/state=pending#6a4bf1 /kind=scissor/size=beside-a-zero/state=used#a1680f /kind=scissor/size=beside-a-zero/state=pending#f434cb
gles/errors-change-nothing/pending-value-stays /kind=viewport#8b13c4 /kind=scissor#c44927
gles/errors-change-nothing/initial-state-stays /kind=viewport#c27540 /kind=scissor#72f900
gles/errors-change-nothing/later-calls-work /kind=viewport/then=same-kind#3f6efe /kind=viewport/then=other-kind#8ed9af /kind=scissor/then=same-kind#dba343 /kind=scissor/then=other-kind#df51f4
gles/errors-change-nothing/rectangle-refused-while-off #58eed8
gles/errors-change-nothing/clear-keeps-the-old-rectangle #55ee7c
gles/errors-change-nothing/depth-range-is-still-set #620692
gles/errors-change-nothing/read-back /kind=viewport/read=at-once#494c65 /kind=viewport/read=after-other-calls#d0fb07 /kind=scissor/read=at-once#1763f6 /kind=scissor/read=after-other-calls#a50042
gles/errors-change-nothing/zero-size-is-no-error #6b9458
gles/clamped-to-limits/largest-size /axis=x/call=singular#84d77c /axis=y/call=singular#d1a50d
gles/clamped-to-limits/size-past-16-bits /axis=x/call=singular#599e62 /axis=y/call=singular#db4661
gles/clamped-to-limits/size /axis=x/size=at-the-limit/call=singular#e3a4c9 /axis=x/size=one-more/call=singular#e71964 /axis=x/size=double/call=singular#a82208 /axis=y/size=at-the-limit/call=singular#16b5a1 /axis=y/size=one-more/call=singular#447690 /axis=y/size=double/call=singular#6926fd
gles/clamped-to-limits/size-read-back /axis=x/size=one-more/call=singular#db9a96 /axis=x/size=largest/call=singular#94a9c0 /axis=y/size=one-more/call=singular#16deb2 /axis=y/size=largest/call=singular#b060e1
gles/clamped-to-limits/far-origin /axis=x/origin=highest#f42675 /axis=x/origin=lowest#60b6b8 /axis=x/origin=wraps-high#637df7 /axis=x/origin=wraps-low#6f35b9 /axis=y/origin=highest#30ec6d /axis=y/origin=lowest#0d6ee1 /axis=y/origin=wraps-high#b44235 /axis=y/origin=wraps-low#5be704
gles/clamped-to-limits/depth-range /range=near-below/call=singular#8893a0 /range=far-above/call=singular#5acf45 /range=both-outside/call=singular#fa4097 /range=both-below/call=singular#2e647a /range=both-above/call=singular#a61801 /range=reversed/call=singular#b31adb
gles/clamped-to-limits/depth-range-does-not-refuse-the-viewport /call=singular#50dfef
gles/clamped-to-limits/depth-range-read-back /call=singular#f4ab05
gles/huge-scissor/cuts /what=draw/axis=x/span=ends-at-the-highest#a2ad47 /what=draw/axis=x/span=ends-one-past-it#274882 /what=draw/axis=x/span=ends-well-past-it#fe8b16 /what=draw/axis=x/span=starts-at-the-highest#b2a856 /what=draw/axis=x/span=both-highest#40cd09 /what=draw/axis=x/span=ends-past-16-bits#2f5e6e /what=draw/axis=x/span=starts-past-16-bits#c8ea1c /what=draw/axis=x/span=from-the-lowest#97aaff /what=draw/axis=x/span=from-far-back-to-the-target#b513a2 /what=draw/axis=x/span=from-past-16-bits-to-the-target#a4d451 /what=draw/axis=y/span=ends-at-the-highest#493e19 /what=draw/axis=y/span=ends-one-past-it#87f32a /what=draw/axis=y/span=ends-well-past-it#a93ec7 /what=draw/axis=y/span=starts-at-the-highest#2c3b12 /what=draw/axis=y/span=both-highest#e87b8f /what=draw/axis=y/span=ends-past-16-bits#3f042d /what=draw/axis=y/span=starts-past-16-bits#3a6aa8 /what=draw/axis=y/span=from-the-lowest#0d8ef1 /what=draw/axis=y/span=from-far-back-to-the-target#857b2c /what=draw/axis=y/span=from-past-16-bits-to-the-target#00fddd /what=clear/axis=x/span=ends-at-the-highest#b723d4 /what=clear/axis=x/span=ends-one-past-it#af267c /what=clear/axis=x/span=ends-well-past-it#1b4215 /what=clear/axis=x/span=starts-at-the-highest#142b33 /what=clear/axis=x/span=both-highest#e25900 /what=clear/axis=x/span=ends-past-16-bits#9c72c3 /what=clear/axis=x/span=starts-past-16-bits#ec0089 /what=clear/axis=x/span=from-the-lowest#5e121e /what=clear/axis=x/span=from-far-back-to-the-target#99065b /what=clear/axis=x/span=from-past-16-bits-to-the-target#76a5b9 /what=clear/axis=y/span=ends-at-the-highest#7ed778 /what=clear/axis=y/span=ends-one-past-it#ec7079 /what=clear/axis=y/span=ends-well-past-it#2130b1 /what=clear/axis=y/span=starts-at-the-highest#5f6c8f /what=clear/axis=y/span=both-highest#e0c4f3 /what=clear/axis=y/span=ends-past-16-bits#11fad9 /what=clear/axis=y/span=starts-past-16-bits#16a2c6 /what=clear/axis=y/span=from-the-lowest#309cc1 /what=clear/axis=y/span=from-far-back-to-the-target#a072b6 /what=clear/axis=y/span=from-past-16-bits-to-the-target#6206e1
gles/huge-scissor/both-axes /what=draw#8a1daa /what=clear#979f3e /what=depth-clear#5a7162 /what=blit#307ffc /what=resolve#260ee4
gles/huge-scissor/read-back /axis=x#a65fb1 /axis=y#5f3a1b
gles/clip-control/mirrors-within-the-viewport /scissor=on/set=before#2b01d1 /scissor=on/set=after#8ae778 /scissor=off/set=before#8df6dd /scissor=off/set=after#0a23c6
gles/clip-control/mirrors-the-initial-viewport #addd11
gles/clip-control/changes-between-draws /first=lower-left#13dac8 /first=upper-left#569a66
gles/clip-control/moves-no-fill /fill=clear#3cad0b /fill=depth-clear#ded8dd /fill=blit#f7b878 /fill=resolve#bf50fc
gles/clip-control/moves-no-position #9302a3
gles/clip-control/outlives-the-target #8861f6
gles/clip-control/clips-z /origin=lower-left/depth=negative-one-to-one#86448e /origin=lower-left/depth=zero-to-one#bf0c47 /origin=upper-left/depth=negative-one-to-one#32faf8 /origin=upper-left/depth=zero-to-one#db2ad2
gles/clip-control/maps-z /depth=negative-one-to-one/range=before#b571ae /depth=negative-one-to-one/range=after#c63dc9 /depth=zero-to-one/range=before#d04cbc /depth=zero-to-one/range=after#e396b3
gles/clip-control/clamps-z #8034e0
gles/clip-control/read-back #7d5721
gles/clip-control/initial-convention #562b70
gles/clip-control/mode-outlives /event=clear#7e84b6 /event=binding#36fb2e /event=attaching#ae5d4b
gles/clip-control/mirrors-a-viewport-off-the-target /y=-10#a561c1 /y=26#2a9c5e
gles/state-outlives-attachment/every-slot /to=taller/state=used#bbdc16 /to=taller/state=pending#538031 /to=larger/state=used#371db4 /to=larger/state=pending#88a938 /to=smaller/state=used#f201c7 /to=smaller/state=pending#e4b58e
gles/state-outlives-attachment/initial-state /by=binding/to=taller/shown=viewport#7ddf9c /by=binding/to=taller/shown=scissor#01ca16 /by=binding/to=larger/shown=viewport#5e133c /by=binding/to=larger/shown=scissor#f02b5d /by=binding/to=smaller/shown=viewport#63dd16 /by=binding/to=smaller/shown=scissor#8cecf6 /by=attaching/to=taller/shown=viewport#e98bfa /by=attaching/to=taller/shown=scissor#6c793e /by=attaching/to=larger/shown=viewport#00ddba /by=attaching/to=larger/shown=scissor#eba5f9 /by=attaching/to=smaller/shown=viewport#a64fe3 /by=attaching/to=smaller/shown=scissor#24ef34
gles/state-outlives-attachment/rectangle-that-is-off /by=binding/to=taller#21f4b0 /by=binding/to=larger#220156 /by=binding/to=smaller#3e4ee4 /by=attaching/to=taller#fd7cce /by=attaching/to=larger#b96e65 /by=attaching/to=smaller#6b83aa
gles/state-outlives-attachment/test-off-covers-the-new-target /by=binding/first=draw#bb6665 /by=binding/first=clear#973c7b /by=attaching/first=draw#2bc154 /by=attaching/first=clear#373641
gles/state-outlives-attachment/larger-than-the-first-target /by=binding/what=draw#a0d566 /by=binding/what=clear#bc0b0b /by=attaching/what=draw#1a5d04 /by=attaching/what=clear#221307
gles/state-outlives-attachment/there-and-back /there=binding/back=binding#4e77f6 /there=binding/back=attaching#9d3c99 /there=attaching/back=binding#332b1d /there=attaching/back=attaching#f6770c
gles/state-outlives-attachment/read-back /by=binding#ef5c23 /by=attaching#560b36
webgl2/single-slot/call-replaces-its-own /kind=viewport#fe59dd /kind=scissor#500c7b /kind=both#28f3f4
webgl2/single-slot/call-keeps-the-other /kind=viewport#2109ac /kind=scissor#149da6
webgl2/default-state/scissor-test-is-off /rect=set#a1fe17 /rect=unset#2f7d8d
webgl2/default-state/covers-the-target /target=wide#4082af /target=tall#ed0a2f
webgl2/default-state/only-one-is-set /kind=viewport#e6d7bc /kind=scissor#762179
webgl2/default-state/depth-range #982d57
webgl2/default-state/after-another-scene /scene=1#b85a66 /scene=2#557f7e
webgl2/default-state/after-a-scene-of-core-calls /scene=1#808f4f /scene=2#c4eb2a
webgl2/default-state/after-a-scene-with-a-call-pending /kind=viewport/scene=1#bd5a82 /kind=viewport/scene=2#55199f /kind=scissor/scene=1#2e0665 /kind=scissor/scene=2#f0dfcf
webgl2/viewport-transform/letter /viewport=whole/scissor=on#d6bd90 /viewport=whole/scissor=off#9a7675 /viewport=top-left/scissor=on#f7fd80 /viewport=top-left/scissor=off#955e3e /viewport=bottom-right/scissor=on#4a45fa /viewport=bottom-right/scissor=off#84d332 /viewport=odd-origin/scissor=on#2b1681 /viewport=odd-origin/scissor=off#13cbd8 /viewport=tall/scissor=on#0516dd /viewport=tall/scissor=off#3cad7c /viewport=full-width/scissor=on#3d47bf /viewport=full-width/scissor=off#80cf74 /viewport=full-height/scissor=on#212242 /viewport=full-height/scissor=off#616b09
webgl2/viewport-transform/odd-size #d655c8
webgl2/viewport-transform/tiny /size=1x1#6b0103 /size=1x7#fed7a8 /size=5x1#4dce38 /size=3x5#64f8e9
webgl2/viewport-transform/divides-by-w /w=half#234c85 /w=four#6d4f0d /w=mixed#7657f0 /w=extreme#efe323
webgl2/viewport-transform/target-size /target=61x37#4e97d1 /target=19x53#e0e7e7 /target=257x18#a4cf35
webgl2/viewport-transform/large-coordinates /axis=x/side=2048#5eb40e /axis=x/side=4096#aa5449 /axis=y/side=2048#45fc92 /axis=y/side=4096#ab7ecf
webgl2/viewport-transform/slanted-edges /winding=cw#28f0af /winding=ccw#0f6845
webgl2/viewport-transform/whole-of-an-odd-target #d6c2c7
webgl2/viewport-clip/across-an-edge /edge=left/scissor=on#6031f4 /edge=left/scissor=off#38c36f /edge=top/scissor=on#58c91b /edge=top/scissor=off#ba2b34 /edge=right/scissor=on#5aace6 /edge=right/scissor=off#b17cd1 /edge=bottom/scissor=on#10e085 /edge=bottom/scissor=off#f0cbb0
webgl2/viewport-clip/beyond-an-edge /edge=left#a55aaa /edge=top#7a7b39 /edge=right#65fc37 /edge=bottom#b9b98e
webgl2/viewport-clip/far-vertices /times=64#017f78 /times=4096#1c99fb
webgl2/viewport-clip/behind-the-eye #317854
webgl2/viewport-clip/through-the-eye-plane #7ec01f
webgl2/viewport-clip/slanted-across-a-corner #dd5a33
webgl2/viewport-off-target/partly /edge=left/scissor=on#a9ccce /edge=left/scissor=off#5480dd /edge=top/scissor=on#0ddb7d /edge=top/scissor=off#88a743 /edge=right/scissor=on#0dc73f /edge=right/scissor=off#83880d /edge=bottom/scissor=on#30aa23 /edge=bottom/scissor=off#283c7c /edge=all/scissor=on#61a2ec /edge=all/scissor=off#1686b2
webgl2/viewport-off-target/wholly /edge=left#999deb /edge=top#79a259 /edge=right#caa84e /edge=bottom#c14bda /edge=far#30d2e0
webgl2/viewport-off-target/much-larger-than-the-target /axis=x/size=2048#48111b /axis=y/size=2048#387d19
webgl2/viewport-off-target/as-large-as-the-target /axis=x/by=-6#ea09d4 /axis=x/by=6#833fbc /axis=y/by=-6#12e7d9 /axis=y/by=6#55104d
webgl2/viewport-off-target/longer-than-the-target-from-inside-it /axis=x/size=80#f7389c /axis=x/size=200#598606 /axis=y/size=80#1e1588 /axis=y/size=200#447574
webgl2/empty-viewport/alone /viewport=no-width/scissor=on#5e2646 /viewport=no-width/scissor=off#b6ed59 /viewport=no-height/scissor=on#70d64b /viewport=no-height/scissor=off#f66f0c /viewport=no-size/scissor=on#c6ef3d /viewport=no-size/scissor=off#bd8afb /viewport=zeros/scissor=on#4b8577 /viewport=zeros/scissor=off#4caa26
webgl2/empty-viewport/keeps-its-scissor #ee8f98
webgl2/sub-pixel-precision/an-eighth-from-a-centre /axis=x/side=before#fe09f9 /axis=x/side=past#fa07de /axis=y/side=before#94ba7c /axis=y/side=past#88f149
webgl2/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#943b5b /edge=left/inset=1#26d27f /edge=left/inset=7#c43271 /edge=top/inset=-1#0622c4 /edge=top/inset=1#1c5efd /edge=top/inset=7#8110e4 /edge=right/inset=-1#ffbc45 /edge=right/inset=1#a96076 /edge=right/inset=7#85a065 /edge=bottom/inset=-1#74d23c /edge=bottom/inset=1#2a9172 /edge=bottom/inset=7#bf1ce4
webgl2/scissor-test/edge-beside-the-target-edge /edge=left#69ecbe /edge=top#dfce8f /edge=right#84a82e /edge=bottom#2cc31c
webgl2/scissor-test/thin /rect=top-left-pixel#3469f4 /rect=top-right-pixel#d5b430 /rect=bottom-left-pixel#913f19 /rect=bottom-right-pixel#32802c /rect=inner-pixel#a551c4 /rect=row#a0349d /rect=column#5c9898 /rect=from-the-origin#743ab3
webgl2/scissor-test/moves-nothing #cf9658
webgl2/scissor-test/apart-from-the-viewport /side=left#e300d2 /side=top#ba9320 /side=right#0569d6 /side=bottom#b4a4b3
webgl2/scissor-test/back-to-the-whole-target #303817
webgl2/scissor-test/large-coordinates /axis=x/side=2048#c26e29 /axis=x/side=4096#e4df67 /axis=y/side=2048#4388c7 /axis=y/side=4096#172ad9
webgl2/scissor-test/discards-depth-too #cd64f2
webgl2/scissor-test/large-areas /target=640x480#764cb7 /target=1920x1080#0cad52
webgl2/scissor-test/cuts-a-full-screen-shape /shape=triangle/viewport=whole#0e5f1c /shape=triangle/viewport=part#167a21 /shape=triangle-from-below/viewport=whole#72a223 /shape=triangle-from-below/viewport=part#f1d122 /shape=beyond-the-guard-band/viewport=whole#98c065 /shape=beyond-the-guard-band/viewport=part#caac3d /shape=quad/viewport=whole#fc408f /shape=quad/viewport=part#d13aa8 /shape=strip/viewport=whole#4f1af4 /shape=strip/viewport=part#f3739f
webgl2/scissor-test/around-tile-boundaries /tile=4#bc2ca9 /tile=8#c66789 /tile=16#24ef03 /tile=32#9bfdb6 /tile=64#2f1d10
webgl2/scissor-test/on-a-target-of-one-line /axis=x#ae780b /axis=y#dcfc79
webgl2/scissor-test/on-a-tiny-target /size=4#3e41bf /size=8#c5dae3
webgl2/scissor-enable/on-off-on /off=drawn#bd939a /off=not-drawn#c77d7d
webgl2/scissor-enable/set-and-drawn-while-off #dc3c83
webgl2/scissor-enable/off-ignores-any-rectangles /rects=fewer#c4d08d /rects=empty#9975f8 /rects=off-target#3e4c62
webgl2/scissor-enable/off-follows-a-new-viewport #4014c7
webgl2/scissor-enable/apart-from-depth-clip #54060d
webgl2/scissor-enable/set-while-off-and-not-drawn /kind=viewport#cff1a6 /kind=scissor#45842f /kind=both#a73e1f
webgl2/scissor-enable/off-on-a-long-target /axis=x#5281d7 /axis=y#7ae263
webgl2/empty-scissor/alone /rect=no-width#c88f7b /rect=no-height#9b8956 /rect=zeros#efc29d /rect=far-corner#168977
webgl2/empty-scissor/stops-points-and-lines /rect=no-width/topology=point-list#3c8a5a /rect=no-width/topology=line-list#112361 /rect=no-height/topology=point-list#9d3b65 /rect=no-height/topology=line-list#bd1df9 /rect=zeros/topology=point-list#c30952 /rect=zeros/topology=line-list#95f8d9 /rect=far-corner/topology=point-list#b54eba /rect=far-corner/topology=line-list#c095c9
webgl2/empty-scissor/along-the-first-row-or-column /axis=x#060053 /axis=y#d55790
webgl2/oversize-scissor/far-edge /axis=x/to=65#b74b07 /axis=x/to=76#ebfa75 /axis=x/to=276#8e599a /axis=x/to=16404#ed59d2 /axis=x/to=32767#160516 /axis=x/to=32788#d0c049 /axis=x/to=65556#087c85 /axis=x/to=16777236#064cfb /axis=x/to=2147483647#ac1f4b /axis=y/to=65#38caa0 /axis=y/to=76#847e36 /axis=y/to=276#fb468d /axis=y/to=16404#c985f7 /axis=y/to=32767#e69e86 /axis=y/to=32788#64fcbd /axis=y/to=65556#426a9b /axis=y/to=16777236#2f096b /axis=y/to=2147483647#891195
webgl2/oversize-scissor/one-row-too-many #c53728
webgl2/oversize-scissor/both-edges /to=65536#94595c /to=2147483647#d375fd
webgl2/oversize-scissor/on-any-target /width=90#98b3a0 /width=20#5c2b78 /width=70#580454
webgl2/oversize-scissor/wholly-beyond /axis=x/from=64#e7f5e0 /axis=x/from=65540#fe4c58 /axis=x/from=2147483631#45a1ac /axis=y/from=64#b7e687 /axis=y/from=65540#21d3fb /axis=y/from=2147483631#b0a40d
webgl2/oversize-scissor/as-large-as-the-target #c07e6c
webgl2/oversize-scissor/just-past-each-power-of-two /axis=x#34aeb9 /axis=y#4d4a2e
webgl2/negative-scissor/near-edge /axis=x/from=-1#bb5271 /axis=x/from=-8#9ac8a3 /axis=x/from=-32768#72544d /axis=x/from=-32776#f7f703 /axis=x/from=-65528#c0031b /axis=y/from=-1#43022a /axis=y/from=-8#cc91f2 /axis=y/from=-32768#a1f9bc /axis=y/from=-32776#9279a7 /axis=y/from=-65528#232257
webgl2/negative-scissor/both-edges #4a6c52
webgl2/negative-scissor/wholly-before /axis=x/to=0#d95cdb /axis=x/to=-4#8913da /axis=y/to=0#528451 /axis=y/to=-4#ae8062
webgl2/negative-scissor/as-large-as-the-target #499d04
webgl2/negative-scissor/past-both-ends /axis=x/by=7#56092a /axis=x/by=32767#dbf474 /axis=y/by=7#d4ef39 /axis=y/by=32767#b923b7
webgl2/negative-scissor/cuts-points-at-its-far-edge /axis=x#8cbb98 /axis=y#504fe0
webgl2/depth-range/maps-z /range=full#a663de /range=middle#2b4272 /range=near-half#3e4b83 /range=far-half#2da27f /range=narrow#d150f2 /range=equal-ends#55d19c /range=both-zero#2e5e4d /range=both-one#5599f2
webgl2/depth-range/draws-without-a-depth-buffer /range=middle#0118a4 /range=equal-ends#d884fb /range=both-zero#9a492d /range=both-one#c0c6eb
webgl2/depth-range/sloped /axis=x#195776 /axis=y#c75789
webgl2/depth-range/divides-by-w #807ff5
webgl2/depth-range/keeps-every-bit /range=flat#929e86 /range=wide#804b54
webgl2/depth-clip/flat /range=full#af4c36 /range=middle#142869
webgl2/depth-clip/across-both-planes /scissor=on#31c3fa /scissor=off#c36f27
webgl2/depth-clip/against-w-not-1 #7a19db
webgl2/depth-clip/on-in-a-new-pipeline /scissor-enable=true#bc11d2 /scissor-enable=false#97847c
webgl2/depth-clip/on-off-on #2aae86
webgl2/depth-clip/off-keeps-the-other-planes #931f46
webgl2/depth-clip/keeps-the-slope #82c3f3
webgl2/depth-clip/off-through-the-eye-plane #8076e1
webgl2/depth-clip/in-a-range-of-one-depth #9baba1
webgl2/depth-clip/under-a-depth-from-the-shader #db5c46
webgl2/depth-clamp/flat /range=full#b4288f /range=middle#eb58b5 /range=equal-ends#e59a66
webgl2/depth-clamp/each-pixel-not-each-vertex #c66898
webgl2/depth-clamp/follows-a-new-range #f0165a
webgl2/depth-clamp/points-and-lines /depth=interpolated#e284b4 /depth=from-the-shader#427a05
webgl2/depth-clamp/from-the-shader-with-one-end-at-the-limit /end=near#5180e7 /end=far#a90165
webgl2/call-order/any-order /order=vsr#b0639e /order=vrs#d0481e /order=svr#f21bef /order=srv#ae270e /order=rvs#86da1a /order=rsv#a044d3
webgl2/call-order/last-call-wins /kind=viewport/last=new#98939a /kind=viewport/last=as-drawn-before#05b1a0 /kind=scissor/last=new#46275a /kind=scissor/last=as-drawn-before#301356
webgl2/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#2109ac /kind=scissor/slot=0#149da6
webgl2/call-order/rectangle-equal-to-the-viewport #a40f93
webgl2/state-changes/one-viewport-value /field=x/slot=0#62d13f /field=y/slot=0#ca7a07 /field=width/slot=0#35e90a /field=height/slot=0#d3f9eb
webgl2/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#d3f5f0 /edge=left/by=1/slot=0#dcd154 /edge=top/by=-1/slot=0#87c524 /edge=top/by=1/slot=0#e85019 /edge=right/by=-1/slot=0#b7cf5c /edge=right/by=1/slot=0#4904cf /edge=bottom/by=-1/slot=0#329ffa /edge=bottom/by=1/slot=0#fa1a1c
webgl2/state-changes/same-size-elsewhere /kind=viewport/move=shifted#956c39 /kind=viewport/move=axes-swapped#ee16eb /kind=scissor/move=shifted#1cffdc /kind=scissor/move=axes-swapped#5f632e
webgl2/state-changes/one-depth-value /end=min/slot=0#e3ae56 /end=max/slot=0#5f985d
webgl2/state-changes/same-values-again /kind=viewport/times=1/draw=between#55ed74 /kind=viewport/times=1/draw=after#23e4f0 /kind=viewport/times=2/draw=between#f3cfe9 /kind=viewport/times=2/draw=after#839d0b /kind=scissor/times=1/draw=between#ab0a46 /kind=scissor/times=1/draw=after#c8460f /kind=scissor/times=2/draw=between#999b4f /kind=scissor/times=2/draw=after#f3d854 /kind=both/times=1/draw=between#b586ee /kind=both/times=1/draw=after#8872ca /kind=both/times=2/draw=between#8e406f /kind=both/times=2/draw=after#486a50
webgl2/state-changes/there-and-back /kind=viewport#ffecf6 /kind=scissor#dd588d
webgl2/state-changes/back-to-the-whole-target /kind=viewport#fdecb6 /kind=scissor#303817
webgl2/state-changes/after-the-last-draw /kind=viewport#a199e8 /kind=scissor#e03c0b /kind=both#ce0cf9
webgl2/state-changes/between-identical-draws /kind=viewport#ceb613 /kind=scissor#7ee0df
webgl2/state-changes/before-a-draw-of-no-vertices #cf08ad
webgl2/state-changes/before-a-draw-that-is-cut-away /kind=viewport#585173 /kind=scissor#2c665e
webgl2/state-changes/many-changes-between-draws /kind=viewport#4dacd9 /kind=scissor#39deb8
webgl2/state-changes/a-thousand-changes-and-draws #9f5b0f
webgl2/state-changes/ten-thousand-commands #21f6e1
webgl2/state-changes/back-after-another-kind-of-draw /kind=viewport/other=point#ce3ea1 /kind=viewport/other=strip#12e267 /kind=viewport/other=index-buffer#96383c /kind=scissor/other=point#3ca905 /kind=scissor/other=strip#5c3d60 /kind=scissor/other=index-buffer#a31ed7
webgl2/state-changes/while-another-goes-and-returns /change=viewport/other=scissor/at=before#e70458 /change=viewport/other=scissor/at=between#19a3e2 /change=viewport/other=switch/at=before#0749bd /change=viewport/other=switch/at=between#48d80b /change=scissor/other=viewport/at=before#454035 /change=scissor/other=viewport/at=between#eafd7f /change=scissor/other=switch/at=before#ba7252 /change=scissor/other=switch/at=between#deafb2 /change=switch/other=viewport/at=before#75e9bb /change=switch/other=viewport/at=between#5f06b7 /change=switch/other=scissor/at=before#ab1c23 /change=switch/other=scissor/at=between#6e7866
webgl2/state-changes/shrinks-and-grows-in-place /kind=viewport/keeps=near-corner#f482d8 /kind=viewport/keeps=far-corner#b24136 /kind=viewport/keeps=centre#59908f /kind=scissor/keeps=near-corner#9d8093 /kind=scissor/keeps=far-corner#f1950e /kind=scissor/keeps=centre#5f2511
webgl2/state-changes/small-steps-of-depth /end=min#2eb938 /end=max#4b09d8 /end=both#e57f28
webgl2/state-persists/across /event=same-pipeline/state=used#4ca053 /event=same-pipeline/state=pending#b0f884 /event=other-pipeline-and-back/state=used#50ce89 /event=other-pipeline-and-back/state=pending#83fa24 /event=depth-clip-off/state=used#ae5bb5 /event=depth-clip-off/state=pending#123f4b /event=clipped-draw/state=used#27a90a /event=clipped-draw/state=pending#268228
webgl2/state-persists/across-many-draws #4f71d8
webgl2/state-persists/depth-range-across-a-pipeline #2bf1c5
webgl2/state-persists/through-a-huge-draw #ee13ff
webgl2/state-persists/across-work-on-a-subresource /on=level/work=clear#1f950c /on=level/work=copy#fe1f25 /on=layer/work=clear#499b37 /on=layer/work=copy#562722
webgl2/clear-ignores-state/fills-the-target /state=small-viewport#f4a427 /state=empty-viewport#25cdd7 /state=scissor-test-off#f4c78d /state=defaults#a22ddc
webgl2/clear-ignores-state/keeps-the-first-slot #6fc848
webgl2/clear-ignores-state/same-values-after-it /kind=viewport#83aec1 /kind=scissor#f9e401 /kind=both#c149f4
webgl2/clear-ignores-state/keeps-the-depth-state #f466fa
webgl2/clear-ignores-state/each-time /then=draw#9415d3
webgl2/clear-ignores-state/as-the-last-call #fafc0a
webgl2/clear-ignores-state/before-a-draw-in-a-whole-viewport /cut=by-its-shape/scissor=on#31ad3a /cut=by-its-shape/scissor=off#435a6d /cut=by-the-scissor/scissor=on#621831
webgl2/clear-ignores-state/twice-in-a-row /state=used#60fff0 /state=pending#594e61
webgl2/clear-ignores-state/the-same-under-another-rectangle /of=color#f30776 /of=depth#b6bfd3
webgl2/clear-ignores-state/nearly-all-of-a-large-target #435334
webgl2/target-change/state-stays /order=large-small-large/scissor=on#345ab5 /order=large-small-large/scissor=off#ac00bb /order=small-large-small/scissor=on#1c33f7 /order=small-large-small/scissor=off#dff692
webgl2/target-change/same-values-on-the-new-target #9f1662
webgl2/target-change/one-side-grows /axis=x#9b0c53 /axis=y#040f41
webgl2/target-change/back-to-the-first-target /by=another#83a9df /by=itself#90dbf9
webgl2/target-change/state-stays-around-a-small-target /beyond=viewport/state=used#1affd4 /beyond=viewport/state=pending#b4ec6a /beyond=scissor/state=used#e11690 /beyond=scissor/state=pending#0c9160
webgl2/target-change/defaults-of-the-first-target-stay /to=smaller/scissor=on#7a1de5 /to=smaller/scissor=off#6ce53e /to=larger/scissor=on#293cb3 /to=larger/scissor=off#9757b1
webgl2/target-change/rectangle-set-while-off /to=smaller/draw=between#99234c /to=smaller/draw=after#065189 /to=larger/draw=between#e7ebae /to=larger/draw=after#0db055
webgl2/target-change/set-on-another-target /kind=viewport#087552 /kind=scissor#b6fc0b
webgl2/target-change/one-side-grows-under-the-rectangle /axis=x#0b71e7 /axis=y#2ce5d9
webgl2/target-change/to-a-like-target /like=same-size/state=used#bf50e4 /like=same-size/state=pending#8776c8 /like=same-width/state=used#a86ef4 /like=same-width/state=pending#b0d793 /like=same-height/state=used#595754 /like=same-height/state=pending#037156 /like=transposed/state=used#5f9423 /like=transposed/state=pending#be7a70
webgl2/target-change/same-target-with-a-call-pending /kind=viewport#81f4b5 /kind=scissor#5507ef
webgl2/target-change/each-target-with-its-own-values /kind=viewport#3d0c52 /kind=scissor#186732
webgl2/target-change/through-many-changes #38d507
webgl2/target-change/from-a-small-level /to=0#aab144 /to=1#385a46
webgl2/target-change/position-on-the-new-target #362cbe
webgl2/combined-rules/random-walk /seed=1#fc4325 /seed=2#6603f6 /seed=3#6be3e0 /seed=4#2e605e /seed=5#2be2b7 /seed=6#cebcad /seed=7#0ab84d /seed=8#d21787 /seed=9#ed0ee7 /seed=10#b92aeb /seed=11#e80880 /seed=12#39dcfe /seed=13#487a46 /seed=14#340f63 /seed=15#043f7d /seed=16#254499 /seed=17#d79f5c /seed=18#6f1f0f /seed=19#d3d6ab /seed=20#bd9aa9 /seed=21#058db3 /seed=22#634254 /seed=23#378053 /seed=24#ce1531
webgl2/combined-rules/random-walk-with-depth /seed=1#d5fe70 /seed=2#9e2458 /seed=3#d8eb2f /seed=4#b1eaa3 /seed=5#5e8051 /seed=6#a38529 /seed=7#283993 /seed=8#6adf20
webgl2/combined-rules/sampler /setting=no-index#b6c032 /setting=no-index-clamped#80bc61 /setting=no-index-unscissored#0d62c9 /setting=only-slot#4d49c5 /setting=second-slot-unscissored#62846c /setting=middle-slot#2b804a /setting=last-slot#1d3c3e /setting=last-slot-clamped#d06e42
webgl2/combined-rules/sampler-with /feature=multisample#8a6a81 /feature=subresources#dd3364 /feature=targets#e5f0f1
webgl2/combined-rules/core /seed=1#d17bca /seed=2#1034c5 /seed=3#1027cf /seed=4#b68ff0 /seed=5#eb79a6 /seed=6#d0c9f9 /seed=7#43da12 /seed=8#d9b631 /seed=9#e1db62 /seed=10#fb4409 /seed=11#59dee8 /seed=12#585a97 /seed=13#9f5d4b /seed=14#ffdf15 /seed=15#9e14da /seed=16#3e1167 /seed=17#faf0a5 /seed=18#34e231 /seed=19#cb31e5 /seed=20#92f613 /seed=21#88b1a7 /seed=22#f02303 /seed=23#5730c7 /seed=24#184e24 /seed=25#81f083 /seed=26#a8cd67 /seed=27#826243 /seed=28#86fcb8 /seed=29#6697a5 /seed=30#5881aa /seed=31#898038
webgl2/combined-rules/after-a-scene /seed=1/scene=1#b2cbc8 /seed=1/scene=2#d3b2dc /seed=2/scene=1#455c9e /seed=2/scene=2#4b9ded /seed=3/scene=1#6d7544 /seed=3/scene=2#cfe05d /seed=4/scene=1#7c025c /seed=4/scene=2#437f62 /seed=5/scene=1#bf3612 /seed=5/scene=2#7dbb85 /seed=6/scene=1#b16839 /seed=6/scene=2#656af5 /seed=7/scene=1#96022e /seed=7/scene=2#1866f4 /seed=8/scene=1#e40f16 /seed=8/scene=2#b768cb /seed=9/scene=1#2da8bf /seed=9/scene=2#d2253c /seed=10/scene=1#a02574 /seed=10/scene=2#7c9f3d /seed=11/scene=1#75075b /seed=11/scene=2#6dbccf /seed=12/scene=1#b3fdc1 /seed=12/scene=2#ac6681 /seed=13/scene=1#e69c10 /seed=13/scene=2#725250 /seed=14/scene=1#aa8b9f /seed=14/scene=2#d34cbe /seed=15/scene=1#124360 /seed=15/scene=2#af7376 /seed=16/scene=1#4aa911 /seed=16/scene=2#062548
webgl2/combined-rules/with-depth /seed=1#fefba3 /seed=2#cdf33c /seed=3#8e4732 /seed=4#c503d3 /seed=5#f17d25 /seed=6#9d7188 /seed=7#a236fc /seed=8#119c17 /seed=9#cce711 /seed=10#9e3a79
webgl2/combined-rules/with-strips /seed=1#5f3112 /seed=2#bd2ab1 /seed=3#f4f856
webgl2/combined-rules/with-points-lines /seed=1#caaf8e /seed=2#622e29 /seed=3#942df2 /seed=4#3d4596
webgl2/combined-rules/with-indexed /seed=1#6d7a38 /seed=2#9cfc35 /seed=3#064e1a
webgl2/combined-rules/with-instanced /seed=1#6ac99f /seed=2#b21d64 /seed=3#552e91
webgl2/combined-rules/with-shade-position /seed=1#ff7957 /seed=2#306303 /seed=3#6e0570
webgl2/combined-rules/with-targets /seed=1#677ad9 /seed=2#efafa3 /seed=3#8f40d9 /seed=4#1de236 /seed=5#e18845
webgl2/combined-rules/with-copies /seed=1#3a12d6 /seed=2#642068 /seed=3#59f85f /seed=4#cb2043 /seed=5#abc2cd
webgl2/combined-rules/with-multisample /seed=1#b10095 /seed=2#a32147 /seed=3#73cb38
webgl2/combined-rules/with-subresources /seed=1#22e4e7 /seed=2#3f654a /seed=3#c05fde
webgl2/combined-rules/with-resolves /seed=1#883376 /seed=2#d8b29b /seed=3#fd0654 /seed=4#7583ec /seed=5#1f0f15
webgl2/combined-rules/with-mipmaps /seed=1#ea28b4 /seed=2#a8252d /seed=3#cd24c5 /seed=4#8da014 /seed=5#733f54
webgl2/combined-rules/with-shader-depth /seed=1#c94bd1 /seed=2#7cc51c /seed=3#218e66
webgl2/combined-rules/with-depth-clears /seed=1#beb09a /seed=2#82dc88 /seed=3#eba94f /seed=4#e37a92
webgl2/combined-rules/many-features /seed=1#4f9f84 /seed=2#d30aab /seed=3#697a9f /seed=4#4182e7 /seed=5#c51be3 /seed=6#471513 /seed=7#9c8ccb /seed=8#deb5f6 /seed=9#f273c5 /seed=10#e6b86f /seed=11#6d65bf /seed=12#b578df /seed=13#4d3678 /seed=14#a29cd6 /seed=15#f6d6ad /seed=16#47464e /seed=17#79028e /seed=18#562399 /seed=19#0eebbf /seed=20#9cf2b5 /seed=21#f79d86 /seed=22#ce4436 /seed=23#702d02 /seed=24#c475a1 /seed=25#760a6d
webgl2/combined-rules/with-fresh-textures /seed=1#1a068e /seed=2#07c944 /seed=3#73a31a /seed=4#98a37c /seed=5#721ed9
webgl2/combined-rules/with-blits /seed=1#bfbdcc /seed=2#639897 /seed=3#dcc026 /seed=4#dad40c /seed=5#92963f
webgl2/combined-rules/with-clip-control /seed=1#6011cf /seed=2#e74388 /seed=3#e8c26a /seed=4#f56771 /seed=5#18a4d3
webgl2/combined-rules/with-attachments /seed=1#d13260 /seed=2#43f3c3 /seed=3#62e798 /seed=4#eeac5e /seed=5#120e72
webgl2/combined-rules/with-depth-clamp /seed=1#245281 /seed=2#8b4a3e /seed=3#837f1b /seed=4#a715fc
webgl2/strips/cut-like-a-list #a15afb
webgl2/strips/right-way-up #3bcc20
webgl2/points-lines/points-at-the-edges /of=viewport#5c22db /of=scissor#acf0e4
webgl2/points-lines/line-across-the-scissor /axis=x#055543 /axis=y#001891
webgl2/points-lines/line-across-the-viewport /axis=x/scissor=on#48051c /axis=x/scissor=off#1d75cc /axis=y/scissor=on#80aeac /axis=y/scissor=off#ac2db1
webgl2/points-lines/lines-along-the-edges /axis=x#d9fce5 /axis=y#bfcf43
webgl2/points-lines/point-in-an-empty-viewport /viewport=empty#2aa8dd
webgl2/points-lines/clipped-by-depth /z=-0.5#d9bb1a /z=1.5#5204f8
webgl2/points-lines/lines-beside-the-scissor /axis=x#4e5a91 /axis=y#6cd753
webgl2/multisample/edges-in-pixels /of=viewport#d93af9 /of=scissor#1a8c46
webgl2/multisample/one-pixel-scissor #db32b3
webgl2/multisample/resolve-ignores-the-scissor #108830
webgl2/multisample/clear-obeys-the-scissor #c31f52
webgl2/state-readback/the-defaults #ab7246
webgl2/state-readback/each-slot /scissor=on/state=used#c10dce /scissor=on/state=pending#32c5fe /scissor=off/state=used#d441d3 /scissor=off/state=pending#3330b1
webgl2/state-readback/not-as-they-were-cut /place=off-target#768959 /place=empty#b2dbae /place=zeros#293929
webgl2/state-readback/after-other-work /work=clear#e9ffed /work=target#ec3f05
webgl2/state-readback/leaves-a-call-pending /kind=viewport#49e4a6 /kind=scissor#ffb4d4
webgl2/state-readback/error-outlasts-other-work /work=draw#44cb0d /work=clear#0dcd9d /work=copy#e31e4d /work=blit#4f5f2d /work=resolve#19b04f /work=mipmap#9507db
webgl2/shader-depth/is-not-mapped-to-the-range #569fb3
webgl2/shader-depth/is-clamped-to-0-and-1-with-clipping-on #57f12d
webgl2/shader-depth/is-clamped-with-clipping-off #8b3c6f
webgl2/shader-depth/is-clamped-to-the-full-range /clipping=off#e10626
webgl2/shader-depth/is-clamped-to-a-flat-range #859ef2
webgl2/shader-depth/follows-a-change-of-range /clipping=off#d50290
webgl2/shader-depth/the-vertices-are-still-clipped #95b88a
webgl2/shaded-position/is-in-target-pixels /viewport=first-half/scissor=on#bc8621 /viewport=first-half/scissor=off#7fbe17 /viewport=second-half/scissor=on#f885a1 /viewport=second-half/scissor=off#2e5b1b /viewport=inside/scissor=on#145777 /viewport=inside/scissor=off#db1087
webgl2/shaded-position/after-the-viewport-moves #9b837d
webgl2/shaded-position/viewport-off-the-target #179bb3
webgl2/shaded-position/on-a-taller-target #09545c
webgl2/draw-kinds/as-the-first-draw /via=indexed/scissor=on#4e01ee /via=indexed/scissor=off#66a1f6 /via=instanced/scissor=on#4bce7e /via=instanced/scissor=off#83ba6c
webgl2/draw-kinds/after-a-change /via=indexed/kind=viewport/order=after-its-own-kind#8db140 /via=indexed/kind=viewport/order=after-a-plain-draw#37f81c /via=indexed/kind=viewport/order=before-a-plain-draw#afcac9 /via=indexed/kind=scissor/order=after-its-own-kind#e4909e /via=indexed/kind=scissor/order=after-a-plain-draw#db5b71 /via=indexed/kind=scissor/order=before-a-plain-draw#1729e5 /via=instanced/kind=viewport/order=after-its-own-kind#6ced53 /via=instanced/kind=viewport/order=after-a-plain-draw#95787d /via=instanced/kind=viewport/order=before-a-plain-draw#8b8592 /via=instanced/kind=scissor/order=after-its-own-kind#7e3dac /via=instanced/kind=scissor/order=after-a-plain-draw#4ca086 /via=instanced/kind=scissor/order=before-a-plain-draw#01e4d8
webgl2/draw-kinds/leaves-the-state /via=indexed#31bc35 /via=instanced#cb4e4f
webgl2/draw-kinds/after-the-test-is-switched /via=indexed#facea8 /via=instanced#89c2ef
webgl2/draw-kinds/empty-scissor /via=indexed#c1ab5c /via=instanced#38d054
webgl2/draw-kinds/depth-range-and-clip /via=indexed#658872 /via=instanced#f56882
webgl2/subresource-target/is-in-its-own-pixels /part=level-1/scissor=on#fcef78 /part=level-1/scissor=off#ae1e55 /part=level-3/scissor=on#ee54e1 /part=level-3/scissor=off#07d247 /part=layer-2/scissor=on#daf3b4 /part=layer-2/scissor=off#b84759 /part=level-2-layer-1/scissor=on#5124d9 /part=level-2-layer-1/scissor=off#7da08a
webgl2/subresource-target/reaches-its-far-corner /part=level-1#62e055 /part=level-3#ee4f1c /part=layer-2#259066 /part=level-2-layer-1#4eced6
webgl2/subresource-target/defaults-cover-the-level /part=level-1#45acb0 /part=level-3#41ccb3 /part=layer-2#a06167 /part=level-2-layer-1#902809
webgl2/subresource-target/state-beyond-the-level /kind=viewport#90d397 /kind=scissor#4b6369
webgl2/subresource-target/position-is-in-its-own-pixels /part=level-1#0f4c7e /part=level-3#1cafbb /part=layer-2#fbde84 /part=level-2-layer-1#afd8dc
webgl2/subresource-target/clear /part=level-1#8ea2a4 /part=level-3#89078b /part=layer-2#fc55d8 /part=level-2-layer-1#acc1b0
webgl2/subresource-target/scissored-clear /part=level-1#aadcbc /part=level-3#9ad72f /part=layer-2#ec9fe9 /part=level-2-layer-1#edffdf
webgl2/subresource-target/scissor-outlasts-a-smaller-level #7bbe5f
webgl2/subresource-target/between-levels /first=base#9e1137 /first=level#0b7180
webgl2/transfer-ignores-state/under-a-small-viewport-and-scissor /work=copy/scissor=on/state=used#86c372 /work=copy/scissor=on/state=pending#a73348 /work=copy/scissor=off/state=used#1cd9dd /work=copy/scissor=off/state=pending#03aad3 /work=partial-copy/scissor=on/state=used#f2ece0 /work=partial-copy/scissor=on/state=pending#37809e /work=partial-copy/scissor=off/state=used#d48b44 /work=partial-copy/scissor=off/state=pending#0ac1bd /work=mipmap/scissor=on/state=used#e8adbb /work=mipmap/scissor=on/state=pending#1fac21 /work=mipmap/scissor=off/state=used#9ff95c /work=mipmap/scissor=off/state=pending#9baab4
webgl2/transfer-ignores-state/under-an-empty-scissor /work=copy#dc5395 /work=partial-copy#b836cc /work=mipmap#89eb3a
webgl2/transfer-ignores-state/under-an-empty-viewport /work=copy#6c5e73 /work=partial-copy#9a7518 /work=mipmap#58d0b6
webgl2/transfer-ignores-state/between-a-change-and-its-draw /work=copy#d9f839 /work=partial-copy#00b959 /work=mipmap#4bf743
webgl2/transfer-ignores-state/before-any-state /work=copy#28a03d /work=partial-copy#7a8d67 /work=mipmap#926d12
webgl2/transfer-ignores-state/then-the-same-values /work=copy#4f4616 /work=partial-copy#a688e8 /work=mipmap#e8a98f
webgl2/transfer-ignores-state/then-one-kind-changes /work=copy/kind=viewport#67fe57 /work=copy/kind=scissor#fe8a0d /work=partial-copy/kind=viewport#d9a705 /work=partial-copy/kind=scissor#ac36c0 /work=mipmap/kind=viewport#792f48 /work=mipmap/kind=scissor#6821ee
webgl2/transfer-ignores-state/twice /work=copy#dc5d81 /work=partial-copy#9aa709 /work=mipmap#8baa01
webgl2/transfer-ignores-state/depth-state-stays /work=copy/depth=clip#2edfdf /work=copy/depth=clamp#011be7 /work=partial-copy/depth=clip#79b406 /work=partial-copy/depth=clamp#006a16 /work=mipmap/depth=clip#13fdde /work=mipmap/depth=clamp#b428b0
webgl2/transfer-ignores-state/on-a-larger-target /work=copy#7fd3ea /work=partial-copy#f4ef36 /work=mipmap#f8d4b3
webgl2/fresh-texture/under-a-small-viewport-and-scissor /work=color/scissor=on/state=used#7ec624 /work=color/scissor=on/state=pending#c2682c /work=color/scissor=off/state=used#064a9c /work=color/scissor=off/state=pending#d4efc8
webgl2/fresh-texture/under-an-empty-scissor /work=color#08c526
webgl2/fresh-texture/under-an-empty-viewport /work=color#44f245
webgl2/fresh-texture/between-a-change-and-its-draw /work=color#1158ed
webgl2/fresh-texture/before-any-state /work=color#89f69e
webgl2/fresh-texture/then-the-same-values /work=color#cf7953
webgl2/fresh-texture/then-one-kind-changes /work=color/kind=viewport#4aa597 /work=color/kind=scissor#27c60c
webgl2/fresh-texture/twice /work=color#ff1839
webgl2/fresh-texture/depth-state-stays /work=color/depth=clip#d0dda0 /work=color/depth=clamp#800c4b
webgl2/fresh-texture/on-a-larger-target /work=color#a1462c
webgl2/scissored-clear/color-obeys-the-scissor /rect=inside#282627 /rect=one-pixel#b720f6 /rect=all-but-the-left#d7196f /rect=all-but-the-top#30454b /rect=all-but-the-right#1ca16c /rect=all-but-the-bottom#8ce7f5 /rect=target-size-moved-on#3d4b3d /rect=target-size-moved-back#f00806 /rect=larger-than-the-target#9858f8 /rect=no-width#ac88c4 /rect=no-height#e55b37 /rect=zeros#2c8125 /rect=before-the-target#6da32a /rect=beyond-the-target#e37588
webgl2/scissored-clear/color-ignores-the-viewport /viewport=small/scissor=on#2b1f32 /viewport=small/scissor=off#6e085a /viewport=empty/scissor=on#27586f /viewport=empty/scissor=off#597cfa /viewport=off-target/scissor=on#60a47c /viewport=off-target/scissor=off#01d863
webgl2/scissored-clear/color-follows-the-switch /to=on#c47dbd /to=off#2503ac
webgl2/scissored-clear/color-several-in-a-row /first=whole#155fe8 /first=cut#edde9b
webgl2/scissored-clear/color-keeps-the-state /state=used/scissor=on#3234f8 /state=used/scissor=off#b81c62 /state=pending/scissor=on#3af354 /state=pending/scissor=off#f05b24
webgl2/scissored-clear/color-on-a-large-target /rect=small#b4c547 /rect=nearly-all#3e29df
webgl2/scissored-clear/depth-obeys-the-scissor /rect=inside#f46ace /rect=one-pixel#94d9b2 /rect=all-but-the-left#279776 /rect=all-but-the-top#c8d3c5 /rect=all-but-the-right#a4e878 /rect=all-but-the-bottom#9b5c47 /rect=target-size-moved-on#60b52b /rect=target-size-moved-back#265c67 /rect=larger-than-the-target#f66f39 /rect=no-width#bf8089 /rect=no-height#1cd2a5 /rect=zeros#3aff03 /rect=before-the-target#c34843 /rect=beyond-the-target#815649
webgl2/scissored-clear/depth-ignores-the-viewport /viewport=small/scissor=on#5ffdbf /viewport=small/scissor=off#c0053e /viewport=empty/scissor=on#9e6230 /viewport=empty/scissor=off#a4b037 /viewport=off-target/scissor=on#c33817 /viewport=off-target/scissor=off#6973e3
webgl2/scissored-clear/depth-follows-the-switch /to=on#03adf8 /to=off#de76d3
webgl2/scissored-clear/depth-several-in-a-row /first=whole#82af86 /first=cut#5956e4
webgl2/scissored-clear/depth-keeps-the-state /state=used/scissor=on#049277 /state=used/scissor=off#d976c8 /state=pending/scissor=on#c73d1e /state=pending/scissor=off#63e87b
webgl2/scissored-clear/depth-on-a-large-target /rect=small#b6a0cf /rect=nearly-all#391797
webgl2/scissored-clear/multisampled /after=draw#5e2287 /after=clear-and-draw#30fcc0
webgl2/scissored-clear/depth-ignores-the-range /scissor=on/depth=0#791d62 /scissor=on/depth=0.875#ff20c3 /scissor=off/depth=0#427f6c /scissor=off/depth=0.875#735abd
webgl2/scissored-clear/color-and-depth-in-different-rectangles /first=color#837949 /first=depth#630867
webgl2/scissored-clear/keeps-the-depth-clamp /of=color/clamp=on#00dedf /of=color/clamp=off#15e4c0 /of=depth/clamp=on#55c20d /of=depth/clamp=off#d07397
webgl2/scissored-blit/blit-obeys-the-scissor /rect=inside#68a086 /rect=one-pixel#7ac62d /rect=all-but-the-left#df45ed /rect=all-but-the-top#833467 /rect=all-but-the-right#e29d2b /rect=all-but-the-bottom#8b632d /rect=target-size-moved-on#232cf4 /rect=target-size-moved-back#cf22eb /rect=larger-than-the-target#47ad37 /rect=no-width#aacee6 /rect=no-height#81e89d /rect=zeros#b278d9 /rect=before-the-target#e82d4b /rect=beyond-the-target#ffb2c2
webgl2/scissored-blit/blit-ignores-the-viewport /viewport=small/scissor=on#2f06a8 /viewport=small/scissor=off#949fc6 /viewport=empty/scissor=on#aa5998 /viewport=empty/scissor=off#34c23f /viewport=off-target/scissor=on#d677ba /viewport=off-target/scissor=off#161ca6
webgl2/scissored-blit/blit-follows-the-switch /to=on#992e8f /to=off#b2117c
webgl2/scissored-blit/blit-several-in-a-row /first=whole#770735 /first=cut#6bf737
webgl2/scissored-blit/blit-keeps-the-state /state=used/scissor=on#f27f31 /state=used/scissor=off#46e38e /state=pending/scissor=on#9e4d4e /state=pending/scissor=off#b53d26
webgl2/scissored-blit/blit-on-a-large-target /rect=small#70004f /rect=nearly-all#2b2b75
webgl2/scissored-blit/resolve-obeys-the-scissor /rect=inside#34d9eb /rect=one-pixel#78c107 /rect=all-but-the-left#c6bb9b /rect=all-but-the-top#fb1cf3 /rect=all-but-the-right#493fe7 /rect=all-but-the-bottom#e73d77 /rect=target-size-moved-on#d26d03 /rect=target-size-moved-back#a94f74 /rect=larger-than-the-target#789280 /rect=no-width#69fb10 /rect=no-height#71befc /rect=zeros#9b87f7 /rect=before-the-target#b5337a /rect=beyond-the-target#239927
webgl2/scissored-blit/resolve-ignores-the-viewport /viewport=small/scissor=on#53413a /viewport=small/scissor=off#f0a611 /viewport=empty/scissor=on#81def1 /viewport=empty/scissor=off#bef200 /viewport=off-target/scissor=on#815c89 /viewport=off-target/scissor=off#799098
webgl2/scissored-blit/resolve-follows-the-switch /to=on#4a8952 /to=off#f582cb
webgl2/scissored-blit/resolve-several-in-a-row /first=whole#3eed9f /first=cut#704bf6
webgl2/scissored-blit/resolve-keeps-the-state /state=used/scissor=on#93469c /state=used/scissor=off#25e850 /state=pending/scissor=on#07e7ac /state=pending/scissor=off#1e09a9
webgl2/scissored-blit/resolve-on-a-large-target /rect=small#381bd4 /rect=nearly-all#33d50d
webgl2/scissored-blit/to-a-rectangle /to=across#1f896a /to=within#773fc4 /to=unstretched#479f93 /to=apart#86d047
webgl2/errors-change-nothing/negative-size /kind=viewport/size=width/state=used#303d86 /kind=viewport/size=width/state=pending#d46d8f /kind=viewport/size=height/state=used#25f4dd /kind=viewport/size=height/state=pending#73c866 /kind=viewport/size=both/state=used#dc330c /kind=viewport/size=both/state=pending#a64441 /kind=viewport/size=lowest-width/state=used#743388 /kind=viewport/size=lowest-width/state=pending#d52bb5 /kind=viewport/size=beside-a-zero/state=used#e2cc78 /kind=viewport/size=beside-a-zero/state=pending#68172e /kind=scissor/size=width/state=used#d7ab75 /kind=scissor/size=width/state=pending#532187 /kind=scissor/size=height/state=used#586867 /kind=scissor/size=height/state=pending#984b4e /kind=scissor/size=both/state=used#855d59 /kind=scissor/size=both/state=pending#3d4d88 /kind=scissor/size=lowest-width/state=used#87d1fb /kind=scissor/size=lowest-width/state=pending#291ee7 /kind=scissor/size=beside-a-zero/state=used#f668fd /kind=scissor/size=beside-a-zero/state=pending#a19448
webgl2/errors-change-nothing/pending-value-stays /kind=viewport#dad669 /kind=scissor#19e57a
webgl2/errors-change-nothing/initial-state-stays /kind=viewport#c58bf2 /kind=scissor#8ab759
webgl2/errors-change-nothing/later-calls-work /kind=viewport/then=same-kind#69457f /kind=viewport/then=other-kind#8946de /kind=scissor/then=same-kind#183d98 /kind=scissor/then=other-kind#adfb03
webgl2/errors-change-nothing/rectangle-refused-while-off #f9c46d
webgl2/errors-change-nothing/clear-keeps-the-old-rectangle #68dbe0
webgl2/errors-change-nothing/depth-range-is-still-set #3b3b74
webgl2/errors-change-nothing/read-back /kind=viewport/read=at-once#0432c5 /kind=viewport/read=after-other-calls#98f54a /kind=scissor/read=at-once#d85b91 /kind=scissor/read=after-other-calls#137f6f
webgl2/errors-change-nothing/zero-size-is-no-error #1f4355
webgl2/clamped-to-limits/largest-size /axis=x/call=singular#522b6e /axis=y/call=singular#655f22
webgl2/clamped-to-limits/size-past-16-bits /axis=x/call=singular#8a146a /axis=y/call=singular#ee8cd4
webgl2/clamped-to-limits/size /axis=x/size=at-the-limit/call=singular#492673 /axis=x/size=one-more/call=singular#145699 /axis=x/size=double/call=singular#464760 /axis=y/size=at-the-limit/call=singular#c1af7e /axis=y/size=one-more/call=singular#c04ff3 /axis=y/size=double/call=singular#a49b7d
webgl2/clamped-to-limits/size-read-back /axis=x/size=one-more/call=singular#7ceb51 /axis=x/size=largest/call=singular#65b728 /axis=y/size=one-more/call=singular#c6f73e /axis=y/size=largest/call=singular#403e68
webgl2/clamped-to-limits/far-origin /axis=x/origin=highest#182951 /axis=x/origin=lowest#8eba59 /axis=x/origin=wraps-high#d577a4 /axis=x/origin=wraps-low#6fd5a0 /axis=y/origin=highest#a291d8 /axis=y/origin=lowest#37d2d2 /axis=y/origin=wraps-high#7fc9aa /axis=y/origin=wraps-low#4b7a0a
webgl2/clamped-to-limits/depth-range /range=near-below/call=singular#b570bb /range=far-above/call=singular#fb8633 /range=both-outside/call=singular#d01a87 /range=both-below/call=singular#a366d0 /range=both-above/call=singular#a562c2
webgl2/clamped-to-limits/depth-range-does-not-refuse-the-viewport /call=singular#b0681b
webgl2/clamped-to-limits/depth-range-read-back /call=singular#73334c
webgl2/huge-scissor/cuts /what=draw/axis=x/span=ends-at-the-highest#7f69fc /what=draw/axis=x/span=ends-one-past-it#3fdba0 /what=draw/axis=x/span=ends-well-past-it#3b31b1 /what=draw/axis=x/span=starts-at-the-highest#8ecce9 /what=draw/axis=x/span=both-highest#91b61f /what=draw/axis=x/span=ends-past-16-bits#522fb3 /what=draw/axis=x/span=starts-past-16-bits#ad6e3f /what=draw/axis=x/span=from-the-lowest#024f28 /what=draw/axis=x/span=from-far-back-to-the-target#f4e8bb /what=draw/axis=x/span=from-past-16-bits-to-the-target#65abca /what=draw/axis=y/span=ends-at-the-highest#06439a /what=draw/axis=y/span=ends-one-past-it#37dd31 /what=draw/axis=y/span=ends-well-past-it#ee6fd1 /what=draw/axis=y/span=starts-at-the-highest#676fad /what=draw/axis=y/span=both-highest#233268 /what=draw/axis=y/span=ends-past-16-bits#7e933f /what=draw/axis=y/span=starts-past-16-bits#fd8c28 /what=draw/axis=y/span=from-the-lowest#bdceee /what=draw/axis=y/span=from-far-back-to-the-target#c0034a /what=draw/axis=y/span=from-past-16-bits-to-the-target#3b3ef7 /what=clear/axis=x/span=ends-at-the-highest#ff6ea6 /what=clear/axis=x/span=ends-one-past-it#320356 /what=clear/axis=x/span=ends-well-past-it#3b3ee9 /what=clear/axis=x/span=starts-at-the-highest#fe7d39 /what=clear/axis=x/span=both-highest#60b734 /what=clear/axis=x/span=ends-past-16-bits#f994af /what=clear/axis=x/span=starts-past-16-bits#5919a4 /what=clear/axis=x/span=from-the-lowest#f4047e /what=clear/axis=x/span=from-far-back-to-the-target#c0772a /what=clear/axis=x/span=from-past-16-bits-to-the-target#4b9373 /what=clear/axis=y/span=ends-at-the-highest#db6a48 /what=clear/axis=y/span=ends-one-past-it#5da50f /what=clear/axis=y/span=ends-well-past-it#279db8 /what=clear/axis=y/span=starts-at-the-highest#3984a3 /what=clear/axis=y/span=both-highest#6e273b /what=clear/axis=y/span=ends-past-16-bits#ad3f54 /what=clear/axis=y/span=starts-past-16-bits#52c880 /what=clear/axis=y/span=from-the-lowest#283332 /what=clear/axis=y/span=from-far-back-to-the-target#ee3b2c /what=clear/axis=y/span=from-past-16-bits-to-the-target#034fb4
webgl2/huge-scissor/both-axes /what=draw#98dcaa /what=clear#08c225 /what=depth-clear#59d73b /what=blit#95a789 /what=resolve#77e7bc
webgl2/huge-scissor/read-back /axis=x#39ad75 /axis=y#761c1a
webgl2/clip-control/mirrors-within-the-viewport /scissor=on/set=before#e66b1d /scissor=on/set=after#333226 /scissor=off/set=before#a12ae6 /scissor=off/set=after#62cbf5
webgl2/clip-control/mirrors-the-initial-viewport #92fe46
webgl2/clip-control/changes-between-draws /first=lower-left#ec06a4 /first=upper-left#86dfe9
webgl2/clip-control/moves-no-fill /fill=clear#0845cf /fill=depth-clear#14c21b /fill=blit#4a36fc /fill=resolve#56200b
webgl2/clip-control/moves-no-position #2e6285
webgl2/clip-control/outlives-the-target #758104
webgl2/clip-control/clips-z /origin=lower-left/depth=negative-one-to-one#69d997 /origin=lower-left/depth=zero-to-one#bcef36 /origin=upper-left/depth=negative-one-to-one#d72f04 /origin=upper-left/depth=zero-to-one#f299b8
webgl2/clip-control/maps-z /depth=negative-one-to-one/range=before#d2b845 /depth=negative-one-to-one/range=after#1715eb /depth=zero-to-one/range=before#d97d25 /depth=zero-to-one/range=after#7f8218
webgl2/clip-control/clamps-z #2c0d05
webgl2/clip-control/read-back #641a45
webgl2/clip-control/initial-convention #654e40
webgl2/clip-control/mode-outlives /event=clear#b20387 /event=binding#0fd542 /event=attaching#6b59a5
webgl2/clip-control/mirrors-a-viewport-off-the-target /y=-10#878f19 /y=26#9559be
webgl2/state-outlives-attachment/every-slot /to=taller/state=used#30e925 /to=taller/state=pending#ece2fd /to=larger/state=used#cba126 /to=larger/state=pending#a7428f /to=smaller/state=used#77bedb /to=smaller/state=pending#7437e7
webgl2/state-outlives-attachment/initial-state /by=binding/to=taller/shown=viewport#78a9d3 /by=binding/to=taller/shown=scissor#250465 /by=binding/to=larger/shown=viewport#321b10 /by=binding/to=larger/shown=scissor#8548dd /by=binding/to=smaller/shown=viewport#a22126 /by=binding/to=smaller/shown=scissor#63b874 /by=attaching/to=taller/shown=viewport#7f38f9 /by=attaching/to=taller/shown=scissor#039d92 /by=attaching/to=larger/shown=viewport#e86134 /by=attaching/to=larger/shown=scissor#d3f8c2 /by=attaching/to=smaller/shown=viewport#d83f5d /by=attaching/to=smaller/shown=scissor#cbb129
webgl2/state-outlives-attachment/rectangle-that-is-off /by=binding/to=taller#f35d08 /by=binding/to=larger#0bf202 /by=binding/to=smaller#761cfd /by=attaching/to=taller#7cdd07 /by=attaching/to=larger#9e81c1 /by=attaching/to=smaller#672c9f
webgl2/state-outlives-attachment/test-off-covers-the-new-target /by=binding/first=draw#b755bc /by=binding/first=clear#7c4762 /by=attaching/first=draw#99ca8e /by=attaching/first=clear#9dd618
webgl2/state-outlives-attachment/larger-than-the-first-target /by=binding/what=draw#7a72e0 /by=binding/what=clear#6a7823 /by=attaching/what=draw#f53463 /by=attaching/what=clear#b3ba00
webgl2/state-outlives-attachment/there-and-back /there=binding/back=binding#d36c94 /there=binding/back=attaching#c58b56 /there=attaching/back=binding#61aa2c /there=attaching/back=attaching#e88025
webgl2/state-outlives-attachment/read-back /by=binding#701ef0 /by=attaching#42039a
webgl2/ordered-depth-range/old-range-stays /range=whole#c45578 /range=barely#e37805 /range=both-above#e471b5 /range=both-below#96e4d2
webgl2/ordered-depth-range/viewport-is-still-set #bb1226
webgl2/ordered-depth-range/equal-values-are-valid #c2e950
webgl2/ordered-depth-range/read-back /range=whole#24cdb7 /range=barely#bbb281 /range=both-above#0829f5 /range=both-below#e12bbf
webgl2/confined-to-viewport/beside-an-edge /topology=line-list/edge=left/outside=0/scissor=on#80e935 /topology=line-list/edge=left/outside=0/scissor=off#946f0d /topology=line-list/edge=left/outside=0.25/scissor=on#f8675a /topology=line-list/edge=left/outside=0.25/scissor=off#6a769f /topology=line-list/edge=top/outside=0/scissor=on#7db7a8 /topology=line-list/edge=top/outside=0/scissor=off#edbea2 /topology=line-list/edge=top/outside=0.25/scissor=on#e19259 /topology=line-list/edge=top/outside=0.25/scissor=off#8d7b3b /topology=line-list/edge=right/outside=0/scissor=on#eae78d /topology=line-list/edge=right/outside=0/scissor=off#085a7c /topology=line-list/edge=right/outside=0.25/scissor=on#a912e4 /topology=line-list/edge=right/outside=0.25/scissor=off#4a97c3 /topology=line-list/edge=bottom/outside=0/scissor=on#e5b401 /topology=line-list/edge=bottom/outside=0/scissor=off#93bb04 /topology=line-list/edge=bottom/outside=0.25/scissor=on#4a3e47 /topology=line-list/edge=bottom/outside=0.25/scissor=off#fdefb6 /topology=point-list/edge=left/outside=0/scissor=on#53f84b /topology=point-list/edge=left/outside=0/scissor=off#e1021d /topology=point-list/edge=left/outside=0.25/scissor=on#3c1d4a /topology=point-list/edge=left/outside=0.25/scissor=off#405190 /topology=point-list/edge=top/outside=0/scissor=on#d58633 /topology=point-list/edge=top/outside=0/scissor=off#8903ef /topology=point-list/edge=top/outside=0.25/scissor=on#915ea0 /topology=point-list/edge=top/outside=0.25/scissor=off#800c37 /topology=point-list/edge=right/outside=0/scissor=on#8cc2be /topology=point-list/edge=right/outside=0/scissor=off#8156a5 /topology=point-list/edge=right/outside=0.25/scissor=on#542f86 /topology=point-list/edge=right/outside=0.25/scissor=off#e700f8 /topology=point-list/edge=bottom/outside=0/scissor=on#7fd9bf /topology=point-list/edge=bottom/outside=0/scissor=off#7310b8 /topology=point-list/edge=bottom/outside=0.25/scissor=on#5ede21 /topology=point-list/edge=bottom/outside=0.25/scissor=off#94610f
webgl2/confined-to-viewport/empty-viewport /topology=line-list/side=width#f1ee98 /topology=line-list/side=height#cf8650 /topology=point-list/side=width#9da61c /topology=point-list/side=height#39dd26
`,
};
