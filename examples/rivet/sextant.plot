# Axes for the histograms of --histograms: rivet-mkhtml -c sextant.plot run.yoda

BEGIN PLOT /SEXTANT/kt_
Title=Jet rate
XLabel=$k_T$ [GeV]
YLabel=$d\sigma / dk_T$ [pb/GeV]
LogX=1
END PLOT

BEGIN PLOT /SEXTANT/pt_system
Title=Leptons, bosons and tops together
XLabel=$p_T$ [GeV]
YLabel=$d\sigma / dp_T$ [pb/GeV]
LogX=1
END PLOT

BEGIN PLOT /SEXTANT/jets
Title=Jets above 30 GeV
XLabel=Number of jets
YLabel=$\sigma$ [pb]
END PLOT

BEGIN PLOT /SEXTANT/one_minus_thrust
XLabel=$1 - T$
YLabel=$d\sigma / dT$ [pb]
END PLOT

BEGIN PLOT /SEXTANT/c_parameter
XLabel=$C$
YLabel=$d\sigma / dC$ [pb]
END PLOT

BEGIN PLOT /SEXTANT/weight_size
XLabel=$|w|$ [pb]
YLabel=$d\sigma / d|w|$
LogX=1
END PLOT
