// Uses the common constructs of Verilog, so that the build saves the bytecode that reads them.
`timescale 1ns / 1ps
`define LAST(width) ((width) - 1)

module board #(
    parameter integer WIDTH = 4,
    parameter MODE = "fast"
) (
    input wire pad_clk,
    input wire reset_n,
    input wire [`LAST(WIDTH):0] keys,
    inout wire data,
    output reg [WIDTH-1:0] lamps
);
  localparam [1:0] IDLE = 2'b00, BUSY = 2'd1;
  localparam DEPTH = 1 << $clog2(WIDTH * 2);

  function [WIDTH-1:0] reversed(input [WIDTH-1:0] bits);
    integer i;
    for (i = 0; i < WIDTH; i = i + 1) reversed[i] = bits[WIDTH-1-i];
  endfunction

  task clear;
    lamps <= {WIDTH{1'b0}};
  endtask

  wire feedback, fast, clk, taken;
  MMCME2_BASE #(.CLKIN1_PERIOD(10.0), .CLKFBOUT_MULT_F(10.0), .CLKOUT0_DIVIDE_F(5.0))
      pll (.CLKIN1(pad_clk), .CLKFBIN(feedback), .CLKFBOUT(feedback), .CLKOUT0(fast), .RST(!reset_n), .PWRDWN(1'b0));
  BUFG buffer (.I(fast), .O(clk));

  reg [1:0] state = IDLE;
  reg [2:0] address;
  reg [WIDTH-1:0] memory[0:DEPTH-1];
  reg [WIDTH-1:0] next;
  wire [WIDTH-1:0] steady, total;
  integer n;
  initial address = 0;
  IOBUF pad (.IO(data), .I(state[0]), .T(state != BUSY), .O(taken));

  genvar k;
  generate
    for (k = 0; k < WIDTH; k = k + 1) begin : lanes
      (* ASYNC_REG = "TRUE" *) reg [1:0] stages;
      always @(posedge clk) stages <= {stages[0], keys[k]};
      assign steady[k] = stages[1];
    end
    if (MODE == "fast" && WIDTH > 2) begin : counted
      tally #(.WIDTH(WIDTH)) counter (.clk(pad_clk), .enable(taken), .total(total));
    end else begin : plain
      assign total = 0;
    end
  endgenerate

  always @* begin : choose
    next = ~steady;
    for (n = 0; n < 2; n = n + 1) if (total[n]) next[n+:1] = ^steady[3:2];
  end

  always @(posedge clk or negedge reset_n)
    if (!reset_n) state <= IDLE;
    else
      case (state)
        IDLE: if (|steady && !taken) state <= BUSY;
        default: state <= address == 3'h7 ? IDLE : BUSY;
      endcase

  always @(posedge clk) begin
`ifdef SIMULATION
    $display("%d", address);
`else
    address <= address + 1'b1;
`endif
    memory[address] <= reversed(next) >> 1;
    if (state == IDLE) clear;
    else lamps <= $signed(memory[address]) & total;
  end
endmodule
