create_clock -name board_clk -period 10 [get_ports pad_clk]
set_input_delay -clock board_clk 2 [get_ports {keys[*] data}]
set_output_delay -clock [get_clocks -of_objects [get_pins pll/CLKOUT0]] 1 [get_ports {lamps[*]}]
set_false_path -from [get_ports reset_n]
set_max_delay -datapath_only 5 -from [get_clocks board_clk] -to [get_pins -hierarchical -filter {NAME =~ *stages_reg*/D}]
set_multicycle_path 2 -setup -from [get_cells {address_reg[*]}] -through [get_nets {address[0]}]
set_clock_groups -asynchronous -group board_clk -group fast

set_property PACKAGE_PIN W5 [get_ports pad_clk]
set_property PACKAGE_PIN V17 [get_ports {keys[0]}]
set_property IOSTANDARD LVCMOS33 [get_ports *]
